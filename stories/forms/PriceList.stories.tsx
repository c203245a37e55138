import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './PriceList.js';
import source from './PriceList.tsx?raw';

const meta = {
  title: 'Forms/Price list',
  component: Example,
  parameters: example(
    source,
    'Each row is checked and sent by itself. Its `markSaved` makes that row clean, and leaves the edits of the others unsaved.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const PriceList: StoryObj<typeof meta> = {
  name: 'Price list',
  play: onRequest(async ({ canvasElement }) => {
    const [berth, crane] = [
      formUser(canvasElement, 'Service 1'),
      formUser(canvasElement, 'Service 2'),
    ];
    await berth.fill('Price (€)', '32');
    await crane.fill('Price (€)', '1100');
    await crane.press('Save');
    await crane.seeError('Price (€)');

    await crane.fill('Price (€)', '110');
    await crane.press('Save');
    await crane.see('Saved');
    await expect(berth.screen.getByRole('button')).toHaveAccessibleName('Save');
  }),
};
