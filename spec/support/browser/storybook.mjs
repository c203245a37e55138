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

/** Shows one story in a new `page`: at rest, or with `play`, as its play function leaves it. */
export async function showStory(page, url, id, { play = false } = {}) {
  await page.addInitScript(recordOutcome);
  // An embedded story is not played. The specs run axe themselves, and it allows one run at a time.
  await page.goto(
    `${url}/iframe.html?id=${id}&globals=a11y.manual:!true${play ? '' : '&embed=true'}`,
  );
  await storyFinished(page);
  return page;
}
