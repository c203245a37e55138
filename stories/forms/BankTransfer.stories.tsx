import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './BankTransfer.js';
import source from './BankTransfer.tsx?raw';

const meta = {
  title: 'Forms/Bank transfer',
  component: Example,
  parameters: example(
    source,
    '`parse` and `format` mask the IBAN as it is typed. The amount is a number, formatted when its field is left, and `multipleOf` holds it to whole cents.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const BankTransfer: StoryObj<typeof meta> = {
  name: 'Bank transfer',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.fill('Payee', 'North Quay Ferries');
    await user.fill('IBAN', 'de89370400440532013001');
    await user.fill('Amount (€)', '19.999');
    await user.press('Send');
    await user.seeError('IBAN', /typing mistake/);
    await user.seeError('Amount (€)', /whole cents/);

    await user.fill('Amount (€)', '1250.5');
    await user.fill('IBAN', 'de89370400440532013000');
    await expect(user.screen.getByLabelText('IBAN')).toHaveValue('DE89 3704 0044 0532 0130 00');
    await expect(user.screen.getByLabelText('Amount (€)')).toHaveValue('1,250.50');
    await user.press('Send');
    await user.see('Your transfer is on its way.');
  }),
};
