import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from '../example.js';
import { formUser } from '../play.js';
import Example from './Checkout.js';
import source from './Checkout.tsx?raw';

const meta = {
  title: 'Forms/Checkout',
  component: Example,
  parameters: example(
    source,
    'One address component used twice. The billing address leaves with its rules and values (`removeOnUnmount`), and `ErrorSummary` lists what is left to fix.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const Checkout: StoryObj<typeof meta> = {
  name: 'Checkout',
  async play({ canvasElement }) {
    const user = formUser(canvasElement);
    await user.tick('Bill to the same address');
    await user.press(/^Pay/);
    await expect(await user.screen.findAllByRole('link')).toHaveLength(7);

    const shipping = formUser(canvasElement, 'Shipping address');
    await shipping.fill('Street', '12 Harbour Road');
    await shipping.fill('City', 'Cork');
    await shipping.fill('Postcode', 'T12 X70A');
    await user.tick('Bill to the same address');
    await user.tick(/^Express/);
    await user.fill('Card number', '4242424242424242');
    await expect(user.screen.getByLabelText('Card number')).toHaveValue('4242 4242 4242 4242');
    await user.press('Pay €129');
    await user.see(/Your order is on its way/);
  },
};
