import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect } from 'chai';
import { Field, Form, useFormContext } from 'formkeel';
import { version } from 'react';
import { Pressable, Switch, Text, TextInput, View } from 'react-native-web';
import { button, hasFocus, input, isShown, required } from '../support/harness.js';
import { spy } from '../support/spy.js';

function Entry({ label, inputProps, ...props }) {
  return (
    <Field {...props}>
      {({ getTextInputProps, error }) => (
        <View>
          <TextInput aria-label={label} {...getTextInputProps(inputProps)} />
          <Text>{error}</Text>
        </View>
      )}
    </Field>
  );
}

function Actions() {
  const { submit, reset } = useFormContext();
  return (
    <>
      <Pressable role="button" onPress={submit}>
        <Text>Save</Text>
      </Pressable>
      <Pressable role="button" onPress={reset}>
        <Text>Undo</Text>
      </Pressable>
    </>
  );
}

function renderScreen(options, content) {
  const onSubmit = spy();
  render(
    <Form as={View} testID="screen" onSubmit={onSubmit} {...options}>
      {content}
      <Actions />
    </Form>,
  );
  return () => onSubmit.calls.map(([values]) => values);
}

// This release of react-native-web needs React 19.
if (!version.startsWith('18')) {
  describe('on react-native-web', () => {
    it('renders a View and no form element', () => {
      renderScreen({}, <Entry name="name" label="Name" />);
      expect(screen.getByTestId('screen').contains(input('Name'))).to.equal(true);
      expect(document.querySelector('form')).to.equal(null);
    });

    it('shows an error on blur, and submits once it is mended', async () => {
      const submitted = renderScreen(
        {},
        <Entry name="name" label="Name" rules={required('Name?')} />,
      );
      await userEvent.type(input('Name'), '{Tab}');
      expect(isShown('Name?')).to.equal(true);
      await userEvent.type(input('Name'), 'Ada');
      await userEvent.click(button('Save'));
      expect(submitted()).to.eql([{ name: 'Ada' }]);
    });

    it('focuses the first invalid TextInput', async () => {
      renderScreen(
        {},
        <>
          <Entry name="note" label="Note" />
          <Entry name="name" label="Name" required />
        </>,
      );
      await userEvent.click(button('Save'));
      expect(hasFocus(input('Name'))).to.equal(true);
    });

    it('reads a number in the form’s locale, keeping the text', async () => {
      const submitted = renderScreen(
        { locale: 'de' },
        <Entry name="price" label="Price" type="number" />,
      );
      await userEvent.type(input('Price'), '1,50');
      expect(input('Price').value).to.equal('1,50');
      await userEvent.click(button('Save'));
      expect(submitted()).to.eql([{ price: 1.5 }]);
    });

    it('merges the caller’s handlers, and resets from a press', async () => {
      const onChangeText = spy();
      renderScreen(
        { defaultValues: { name: 'Ad' } },
        <Entry name="name" label="Name" inputProps={{ onChangeText }} />,
      );
      await userEvent.type(input('Name'), 'a');
      expect(onChangeText.calls).to.eql([['Ada']]);
      await userEvent.click(button('Undo'));
      expect(input('Name').value).to.equal('Ad');
    });

    it('makes a disabled field read-only', async () => {
      renderScreen({ defaultValues: { name: 'Ada' } }, <Entry name="name" label="Name" disabled />);
      await userEvent.type(input('Name'), 'm');
      expect(input('Name').value).to.equal('Ada');
    });

    it('hooks a Switch and a TextInput', async () => {
      function Hooked() {
        const { hook } = useFormContext();
        return (
          <>
            {hook('news', { changeHandlerName: 'onValueChange' })(<Switch />)}
            {hook('name', { changeHandlerName: 'onChangeText' })(<TextInput aria-label="Name" />)}
          </>
        );
      }
      const submitted = renderScreen({ defaultValues: { news: false } }, <Hooked />);
      await userEvent.click(screen.getByRole('switch'));
      await userEvent.type(input('Name'), 'Ada');
      await userEvent.click(button('Save'));
      expect(submitted()).to.eql([{ news: true, name: 'Ada' }]);
    });
  });
}
