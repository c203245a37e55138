import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './Customers.js';
import source from './Customers.tsx?raw';

const meta = {
  title: 'Forms/Customers',
  component: Example,
  parameters: example(
    source,
    'Records that are loaded, edited and saved. `dirtyFields` names what is unsaved, a late refusal takes a save back, and with `reinitialize` another record starts afresh.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const Customers: StoryObj<typeof meta> = {
  name: 'Customers',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.fill('Credit limit (€)', '9000');
    await user.see('Unsaved: credit limit');
    await user.press('Save');
    await user.see('Saved');
    await user.seeError('Credit limit (€)', /up to €5,000/);
    await user.see('Unsaved: credit limit');

    await user.press('North Quay Ferries');
    await expect(user.screen.getByLabelText('Credit limit (€)')).toHaveValue(4500);
    await user.see('Saved');

    await user.fill('Email', 'Office@Example.com');
    await user.press('Save');
    await expect(await user.screen.findByDisplayValue('office@example.com')).toBeVisible();
    await user.see('Saved');
  }),
};
