import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './SignUp.js';
import source from './SignUp.tsx?raw';

const meta = {
  title: 'Forms/Sign-up',
  component: Example,
  parameters: example(
    source,
    'A debounced check with a spinner, a confirmation that follows its password, a nested address, and an error from the server.',
  ),
  args: { showErrorsOn: 'blur', errorDelay: 0, focusOnError: true },
  argTypes: {
    showErrorsOn: {
      description: 'When a message first appears',
      control: 'inline-radio',
      options: ['blur', 'change', 'submit', 'mount'],
    },
    errorDelay: {
      description: 'Milliseconds of quiet before typing brings up a new error',
      control: { type: 'range', min: 0, max: 2000, step: 100 },
    },
    focusOnError: { description: 'Whether a failed submit focuses the first invalid input' },
  },
} satisfies Meta<typeof Example>;

export default meta;

export const SignUp: StoryObj<typeof meta> = {
  name: 'Sign-up',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.fill('Username', 'admin');
    await user.press('Create account');
    await user.seeError('Username', /is taken\./);
    await user.seeError('City');

    await user.fill('Username', 'navigator');
    await user.fill('Email', 'taken@example.com');
    await user.fill('Password', 'seven seas 7');
    await user.fill('Confirm password', 'seven seas 7');
    await user.fill('City', 'Lisbon');
    await user.fill('Postcode', '1100-148');
    await user.tick('I accept the terms of service');
    await user.press('Create account');
    await user.seeError('Email', /already has an account/);

    await user.fill('Email', 'navigator@example.com');
    await user.press('Create account');
    await user.see('Your account is ready.');
  }),
};
