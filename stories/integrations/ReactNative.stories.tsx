import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './ReactNative.js';
import source from './ReactNative.tsx?raw';

const meta = {
  title: 'Integrations/React Native',
  component: Example,
  parameters: example(
    source,
    '`getTextInputProps` for a `TextInput`, `hook` for a `Switch`, and a `View` in place of the form element. Shown here through react-native-web.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const ReactNative: StoryObj<typeof meta> = {
  name: 'React Native',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.fill('Email', 'crew@example');
    await user.press('Sign in');
    await user.see(/email address/);

    await user.fill('Email', 'crew@example.com');
    await user.fill('Password', 'seven seas 7');
    await user.tick('Keep me signed in');
    await user.press('Sign in');
    await user.see('You are signed in.');
  }),
};
