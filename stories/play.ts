import { configure, expect, userEvent, waitFor, within } from 'storybook/test';
import { keyDelay } from './playback.js';

// The examples' stand-in servers take a moment to answer, as real ones do.
configure({ asyncUtilTimeout: 10_000 });

type Label = string | RegExp;

export interface FormUser {
  /** Testing Library's queries, limited to the form. */
  screen: ReturnType<typeof within>;
  /** Replaces the text of the input with this label. */
  fill(label: Label, text: string): Promise<void>;
  choose(label: Label, option: string): Promise<void>;
  tick(label: Label): Promise<void>;
  press(button: Label): Promise<void>;
  /** Waits until the text is on screen. */
  see(text: Label): Promise<void>;
  /** Waits until the input is marked invalid and described by a message. */
  seeError(label: Label, message?: RegExp): Promise<void>;
}

/** Gives whoever is watching the time to see what the last step did. */
function pause(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 12 * keyDelay()));
}

/** The steps of a play function, within the story's form (not its inspector) or one fieldset. */
export function formUser(canvas: HTMLElement, legend?: Label): FormUser {
  const main = within(canvas.querySelector('main') ?? canvas);
  const screen = legend ? within(main.getByRole('group', { name: legend })) : main;
  const user = userEvent.setup({ delay: keyDelay() });
  const input = (label: Label): Promise<HTMLElement> =>
    screen.findByLabelText(label, { selector: 'input, select, textarea' });

  return {
    screen,
    async fill(label, text) {
      await pause();
      const element = await input(label);
      await user.clear(element);
      // A date input refuses half a date, with a warning.
      if (element.matches('[type^=date]')) await user.paste(text);
      else await user.type(element, text);
    },
    async choose(label, option) {
      await pause();
      await user.selectOptions(await input(label), option);
    },
    async tick(label) {
      await pause();
      await user.click(await input(label));
    },
    async press(name) {
      await pause();
      await user.click(await screen.findByRole('button', { name }));
    },
    see: async (text) => expect((await screen.findAllByText(text))[0]).toBeVisible(),
    async seeError(label, message = /\S/) {
      const element = await input(label);
      await waitFor(async () => {
        await expect(element).toHaveAttribute('aria-invalid', 'true');
        await (element.hasAttribute('aria-errormessage')
          ? expect(element).toHaveAccessibleErrorMessage(message)
          : expect(element).toHaveAccessibleDescription(message));
      });
    },
  };
}
