import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './Invoice.js';
import source from './Invoice.tsx?raw';

const meta = {
  title: 'Forms/Invoice',
  component: Example,
  parameters: example(
    source,
    'Rows from `FieldArray` and totals from `computed`, which are submitted. Move a row that has an error, and the error goes with it.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const Invoice: StoryObj<typeof meta> = {
  name: 'Invoice',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.fill('Customer', 'Harbour Sailing Club');
    await user.press('Add a line');
    await user.press('Send invoice');
    await formUser(canvasElement, 'Line 3').seeError('Description');

    await formUser(canvasElement, 'Line 3').press('Move up');
    const moved = formUser(canvasElement, 'Line 2');
    await moved.seeError('Description');
    await moved.fill('Description', 'Crane hire');
    await moved.fill('Quantity', '2');
    await moved.fill('Price', '95');
    await user.see('€925.00');
    await user.press('Send invoice');
    await user.see('Invoice sent.');
  }),
};
