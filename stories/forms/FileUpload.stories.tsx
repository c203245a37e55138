import type { Meta, StoryObj } from '@storybook/react-vite';
import { fireEvent } from 'storybook/test';
import { example } from '../example.js';
import { formUser } from '../play.js';
import { onRequest } from '../playback.js';
import Example from './FileUpload.js';
import source from './FileUpload.tsx?raw';

const meta = {
  title: 'Forms/File upload',
  component: Example,
  parameters: example(
    source,
    'One file and many, checked for type, size and count, then sent with `getFormData`.',
  ),
} satisfies Meta<typeof Example>;

export default meta;

export const FileUpload: StoryObj<typeof meta> = {
  name: 'File upload',
  play: onRequest(async ({ canvasElement }) => {
    const user = formUser(canvasElement);
    const file = (name: string, type: string, kilobytes: number): File =>
      new File([new Uint8Array(kilobytes * 1024)], name, { type });
    // A real FileList, so that the input shows the names as it does for a person.
    async function pick(label: string, ...files: File[]): Promise<void> {
      const input: HTMLInputElement = user.screen.getByLabelText(label);
      const transfer = new DataTransfer();
      for (const picked of files) transfer.items.add(picked);
      input.files = transfer.files;
      await fireEvent.change(input);
    }

    await user.fill('Purpose', 'Ferry to the boat show');
    await pick('Receipt', file('scan.pdf', 'application/pdf', 3000));
    await user.press('Send claim');
    await user.seeError('Receipt');

    await pick('Receipt', file('receipt.pdf', 'application/pdf', 120));
    await pick(
      'Photos',
      file('ticket.jpg', 'image/jpeg', 340),
      file('stand.png', 'image/png', 812),
    );
    await user.see('stand.png');
    await user.press('Send claim');
    await user.see('Your claim has been sent.');
  }),
};
