import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from '../npm.mjs';
import { root } from '../project.mjs';

let built = process.env.STORYBOOK_DIR;

/**
 * Builds the Storybook, once for all specs, and returns its folder and index. `STORYBOOK_DIR` names
 * an earlier build to use instead.
 */
export function buildStorybook() {
  if (!built) {
    const folder = join(root, 'node_modules/.cache/storybook-spec');
    // A development build, so that React's warnings and Formkeel's own are there to be caught.
    const env = { ...process.env, STORYBOOK_DEVELOPMENT: 'on' };
    const args = ['run', 'build:storybook', '--', '--quiet', '--output-dir', folder];
    npm(args, { cwd: root, env });
    built = folder;
  }
  const { entries } = JSON.parse(readFileSync(join(built, 'index.json'), 'utf8'));
  return { folder: built, entries: Object.values(entries) };
}

/** Runs in the page, before Storybook does. */
function recordOutcome() {
  const failures = [];
  let channel;
  Object.defineProperty(window, '__STORYBOOK_ADDONS_CHANNEL__', {
    configurable: true,
    get: () => channel,
    set(value) {
      channel = value;
      // `storyFinished` says "success" even when a play function threw.
      const events = [
        'playFunctionThrewException',
        'unhandledErrorsWhilePlaying',
        'storyThrewException',
        'storyErrored',
        'storyMissing',
        'configError',
      ];
      for (const event of events) {
        channel?.on(event, (error) => {
          failures.push(`${event}: ${error?.message ?? JSON.stringify(error)}`);
          window.storyFailures = failures;
        });
      }
      channel?.on('storyFinished', () => (window.storyFailures = failures));
    },
  });
}

/** Waits until the story has rendered and any play function has ended. Rejects if either threw. */
export async function storyFinished(page) {
  await page.waitForFunction(() => window.storyFailures, null, { timeout: 90_000 });
  const failures = await page.evaluate(() => window.storyFailures);
  if (failures.length > 0) throw new Error(failures.join('\n'));
}

/** Runs in the page. Counts the clicks and edits in the story's form, whoever makes them. */
function countUses() {
  window.formUses = 0;
  for (const type of ['click', 'input', 'change']) {
    addEventListener(type, ({ target }) => target.closest('main') && window.formUses++, true);
  }
}

/** Opens one story in a new `page`, as a visitor finds it. */
export async function showStory(page, url, id) {
  await page.addInitScript(recordOutcome);
  await page.addInitScript(countUses);
  // The specs run axe themselves, and it allows one run at a time. Nobody is watching the typing.
  await page.goto(`${url}/iframe.html?id=${id}&globals=a11y.manual:!true;keyDelay:0`);
  await storyFinished(page);
  return page;
}

/** Asks for the demo of the story on show, and waits for its end. Rejects if it threw. */
export async function playStory(page) {
  await page.evaluate(() => Object.assign(window, { storyFailures: undefined, formUses: 0 }));
  await page.getByRole('button', { name: 'Watch a demo' }).click();
  await storyFinished(page);
}
