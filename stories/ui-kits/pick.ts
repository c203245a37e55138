import { expect, screen, userEvent, waitFor } from 'storybook/test';
import type { FormUser } from '../play.js';

/** Opens a widget's list, which may be in a portal, and clicks an option. */
export async function pick(user: FormUser, label: RegExp, option: string): Promise<void> {
  const control = await user.screen.findByRole('combobox', { name: label });
  await userEvent.click(control);
  // antd's options for screen readers are separate from the ones that are drawn.
  const drawn = '[role=option], [role=option] *, .ant-select-item-option *';
  const [item] = await screen.findAllByText(option, { selector: drawn });
  // A list takes no clicks while it is still opening.
  await waitFor(() => userEvent.click(item!));
  await waitFor(() => expect(control).toHaveAttribute('aria-expanded', 'false'));
  await waitFor(() => expect(screen.queryByRole('listbox')).toBeNull());
}
