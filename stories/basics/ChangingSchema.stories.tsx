import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './ChangingSchema.js';
import source from './ChangingSchema.tsx?raw';

const meta = {
  title: 'Basics/Changing schema',
  component: Example,
  parameters: example(
    source,
    'The schema is an ordinary prop. Change the country, and what has been typed is judged by the new rules at once.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const ChangingSchema: StoryObj<typeof meta> = {
  name: 'Changing schema',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.fill('Account holder', 'Harbour Sailing Club');
    await user.fill('IBAN', '12345678');
    await user.press('Save details');
    await user.seeError('IBAN', /DE and 20 digits/);

    await user.press('United Kingdom');
    await waitFor(() =>
      expect(user.screen.getByLabelText('Account number')).not.toHaveAttribute(
        'aria-invalid',
        'true',
      ),
    );
    await user.fill('Sort code', '123456');
    await user.press('Save details');
    await user.see('Your details are saved.');
  }),
};
