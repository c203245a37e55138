import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './Checkout.js';
import source from './Checkout.tsx?raw';

const meta = {
  title: 'Forms/Checkout',
  component: Example,
  parameters: example(
    source,
    'One address component used twice. A new country empties the city (`onEdit`). One `when` hides the billing address, pauses its rules and leaves it out of the order, and `ErrorSummary` lists what is left to fix.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const Checkout: StoryObj<typeof meta> = {
  name: 'Checkout',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.tick('Bill to the same address');
    await user.press(/^Pay/);
    await expect(await user.screen.findAllByRole('link')).toHaveLength(5);

    const shipping = formUser(canvasElement, 'Shipping address');
    await shipping.choose('Country', 'Norway');
    await expect(shipping.screen.getByLabelText('City')).toHaveValue('');
    await shipping.choose('City', 'Bergen');
    await user.tick('Bill to the same address');
    await user.tick(/^Express/);
    await user.fill('Card number', '4242424242424242');
    await expect(user.screen.getByLabelText('Card number')).toHaveValue('4242 4242 4242 4242');
    await user.press('Pay €129');
    await user.see(/Your order is on its way/);
  }),
};
