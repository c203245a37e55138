import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './ThousandFields.js';
import source from './ThousandFields.tsx?raw';

const meta = {
  title: 'Forms/1,000 fields',
  component: Example,
  parameters: example(
    source,
    'No memo and no virtual list. A keystroke renders one field and runs only that field’s rules, however large the form.',
  ),
  args: { count: 1000 },
  argTypes: {
    count: { description: 'How many fields', control: 'inline-radio', options: [100, 1000, 5000] },
  },
} satisfies Meta<typeof Example>;

export default meta;

export const ThousandFields: StoryObj<typeof meta> = {
  name: '1,000 fields',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    await user.fill('Bin 2', '410');
    await user.see('1 to fix');
    await user.fill('Bin 2', '41');
    await user.press('Save count');
    await user.see('Count saved');
  }),
};
