import { expect } from 'chai';
import { Field, Form, useFormContext } from 'formkeel';
import { useDraft } from 'formkeel/draft';
import { Component, Fragment, StrictMode, act, createElement, version } from 'react';
import { renderToPipeableStream } from 'react-dom/server';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';

const { default: renderer } = await import(
  version.startsWith('18') ? 'react-test-renderer-18' : 'react-test-renderer'
);

const textInput = (props) => createElement('TextInput', props);
const entry = (draw, props) => (
  <Field name="entry" {...props}>
    {draw}
  </Field>
);

class ClassInput extends Component {
  render() {
    return textInput(this.props);
  }
}

function Hooked({ children }) {
  return useFormContext().hook('entry', { changeHandlerName: 'onChangeText' })(children);
}

function Keeper(options) {
  useDraft({ key: 'order', ...options });
  return null;
}

describe('a draft with no DOM', () => {
  const flags = ['IS_REACT_ACT_ENVIRONMENT', 'IS_REACT_NATIVE_TEST_ENVIRONMENT'];
  beforeEach(() => flags.forEach((flag) => (globalThis[flag] = true)));
  afterEach(() => flags.forEach((flag) => delete globalThis[flag]));

  /** Types into the screen's one input, leaves the screen, and gives what was stored. */
  async function storedAfterTyping(content) {
    const items = new Map();
    const storage = {
      getItem: (key) => items.get(key),
      setItem: (key, record) => items.set(key, record),
      removeItem: (key) => items.delete(key),
    };
    let tree;
    await act(async () => {
      tree = renderer.create(
        <StrictMode>
          <Form as={Fragment}>
            {content}
            <Keeper storage={storage} />
          </Form>
        </StrictMode>,
        { createNodeMock: () => ({}), unstable_isConcurrent: true },
      );
    });
    await act(async () => tree.root.findByType('TextInput').props.onChangeText('hunter2'));
    await act(async () => tree.unmount());
    return items.get('order');
  }

  it('stores ordinary text in the storage that it is given', async () => {
    const content = entry((field) =>
      textInput(field.getTextInputProps({ secureTextEntry: false })),
    );
    expect(await storedAfterTyping(content)).to.contain('hunter2');
  });

  const secrets = {
    'type="password" on the Field': entry((field) => textInput(field.getTextInputProps()), {
      type: 'password',
    }),
    'secureTextEntry given to the prop getter': entry((field) =>
      textInput(field.getTextInputProps({ secureTextEntry: true })),
    ),
    'secureTextEntry switched off to show the password': entry((field) =>
      textInput(field.getTextInputProps({ secureTextEntry: !field.value })),
    ),
    'textContentType given to the prop getter': entry((field) =>
      textInput(field.getTextInputProps({ textContentType: 'oneTimeCode' })),
    ),
    'secureTextEntry on a hooked element': <Hooked>{textInput({ secureTextEntry: true })}</Hooked>,
    'secureTextEntry on a class component': entry((field) => (
      <ClassInput {...field.getTextInputProps()} secureTextEntry />
    )),
  };
  for (const [sign, content] of Object.entries(secrets)) {
    it(`stores nothing with ${sign}`, async () => {
      expect(await storedAfterTyping(content)).to.equal(undefined);
    });
  }

  it('renders on a server without touching the storage', async () => {
    let uses = 0;
    const stream = renderToPipeableStream(
      <Form defaultValues={{ name: 'Ada' }}>
        <Field name="name" />
        <Keeper storage={() => uses++} />
      </Form>,
    );
    expect(await text(stream.pipe(new PassThrough()))).to.contain('value="Ada"');
    expect(uses).to.equal(0);
  });
});
