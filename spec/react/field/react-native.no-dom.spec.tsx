import { expect } from 'chai';
import { Field, FieldArray, Form, useFormContext } from 'formkeel';
import { act, createElement, StrictMode, version } from 'react';
import { spy } from '../support/spy.js';

const { default: renderer } = await import(
  version.startsWith('18') ? 'react-test-renderer-18' : 'react-test-renderer'
);

// React Native's host components are names too, with no DOM behind them.
const View = (props) => createElement('View', props);
const Text = (props) => createElement('Text', props);
const Switch = (props) => createElement('Switch', props);
const Button = (props) => createElement('Button', props);

/** A native event's target is a number, or a view with no name and no value. */
const nativeEvent = (target) => ({
  target,
  currentTarget: target,
  nativeEvent: { target },
  preventDefault() {},
});

function Entry(props) {
  return (
    <Field {...props}>
      {({ getTextInputProps, error }) => (
        <View>
          {createElement('TextInput', getTextInputProps({ testID: props.name }))}
          <Text>{error}</Text>
        </View>
      )}
    </Field>
  );
}

function Save() {
  return <Button onPress={useFormContext().submitHandler} />;
}

describe('React Native, with no DOM', () => {
  const flags = ['IS_REACT_ACT_ENVIRONMENT', 'IS_REACT_NATIVE_TEST_ENVIRONMENT'];
  let tree;

  beforeEach(() => {
    for (const flag of flags) globalThis[flag] = true;
  });

  afterEach(async () => {
    await act(async () => tree.unmount());
    for (const flag of flags) delete globalThis[flag];
  });

  async function renderScreen(options, content) {
    const [onSubmit, focus] = [spy(), spy()];
    const createNodeMock = ({ props }) => ({ focus: () => focus(props.testID) });
    await act(async () => {
      tree = renderer.create(
        <StrictMode>
          <Form as={View} onSubmit={onSubmit} {...options}>
            {content}
            <Save />
          </Form>
        </StrictMode>,
        { createNodeMock, unstable_isConcurrent: true },
      );
    });
    return {
      submitted: () => onSubmit.calls.map(([values]) => values),
      focused: () => focus.calls.flat(),
    };
  }

  const propsOf = (type, index = 0) => tree.root.findAllByType(type)[index].props;
  const fire = (type, handler, argument) => act(async () => propsOf(type)[handler](argument));
  const save = () => fire('Button', 'onPress', nativeEvent(7));

  it('takes text as a plain value, and submits it', async () => {
    expect(['window', 'document', 'HTMLElement'].filter((name) => name in globalThis)).to.eql([]);
    const { submitted } = await renderScreen({}, <Entry name="name" />);
    expect(propsOf('TextInput').value).to.equal('');
    await fire('TextInput', 'onChangeText', 'Ada');
    expect(propsOf('TextInput').value).to.equal('Ada');
    await save();
    expect(submitted()).to.eql([{ name: 'Ada' }]);
  });

  for (const [kind, event] of Object.entries({
    nothing: undefined,
    'an event with a numeric target': nativeEvent(7),
    'an event with a view as its target': nativeEvent({}),
    'an event with no target': nativeEvent(null),
  })) {
    it(`counts a blur that is given ${kind}`, async () => {
      await renderScreen({}, <Entry name="name" rules={{ required: { message: 'Name?' } }} />);
      await fire('TextInput', 'onBlur', event);
      expect(propsOf('Text').children).to.equal('Name?');
    });
  }

  it('gives a TextInput text for a number, and the form a number for the text', async () => {
    const { submitted } = await renderScreen(
      { defaultValues: { qty: 2 } },
      <Entry name="qty" type="number" />,
    );
    expect(propsOf('TextInput').value).to.equal('2');
    await fire('TextInput', 'onChangeText', '2.50');
    expect(propsOf('TextInput').value).to.equal('2.50');
    await save();
    expect(submitted()).to.eql([{ qty: 2.5 }]);
  });

  it('focuses the first invalid input', async () => {
    const { focused, submitted } = await renderScreen(
      {},
      <>
        <Entry name="note" />
        <Entry name="name" required />
        <Entry name="city" required />
      </>,
    );
    await save();
    expect(submitted()).to.eql([]);
    expect(focused()).to.eql(['name']);
  });

  it('hooks a widget that reports plain values', async () => {
    function News() {
      return useFormContext().hook('news', { changeHandlerName: 'onValueChange' })(<Switch />);
    }
    const { submitted } = await renderScreen({ defaultValues: { news: false } }, <News />);
    await fire('Switch', 'onValueChange', true);
    expect(propsOf('Switch').value).to.equal(true);
    await save();
    expect(submitted()).to.eql([{ news: true }]);
  });

  it('removes a row', async () => {
    const { submitted } = await renderScreen(
      { defaultValues: { tags: ['a', 'b'] } },
      <FieldArray name="tags">
        {({ items, remove }) => (
          <>
            {items.map(({ key, index }) => (
              <Entry key={key} name={index} />
            ))}
            <Switch onValueChange={() => remove(0)} />
          </>
        )}
      </FieldArray>,
    );
    await fire('Switch', 'onValueChange');
    await fire('TextInput', 'onChangeText', 'bee');
    await save();
    expect(submitted()).to.eql([{ tags: ['bee'] }]);
  });

  it('drops the value of a removeOnUnmount field', async () => {
    function Optional() {
      const { values, setValue } = useFormContext();
      return (
        <>
          <Switch onValueChange={(on) => setValue('firm', on)} />
          {values.firm && <Entry name="vat" removeOnUnmount />}
        </>
      );
    }
    const { submitted } = await renderScreen(
      { defaultValues: { firm: true, vat: 'NO1' } },
      <Optional />,
    );
    await save();
    await fire('Switch', 'onValueChange', false);
    await save();
    expect(submitted()).to.eql([{ firm: true, vat: 'NO1' }, { firm: false }]);
  });
});
