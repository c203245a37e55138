/** Leaves a page that was loaded with `visit`, and returns to it. */
import { expect } from 'chai';
import { nextFrame } from './page.js';
import { page } from './stage.js';

/** Runs in the page. Firefox keeps such a page out of its cache; the others start with none. */
function refuseCache() {
  addEventListener('unload', () => {});
  return new Promise((held) => {
    const holdForGood = () => new Promise(() => held(true));
    // WebKit rejects the request as the page leaves.
    navigator.locks.request(crypto.randomUUID(), holdForGood).catch(() => {});
  });
}

async function comeUpAgain(navigate) {
  await page.evaluate(() => void (window.isOldPage = true));
  await navigate();
  expect(await page.evaluate(() => 'isOldPage' in window), 'came from a cache').to.equal(false);
  await page.evaluate(() => window.started);
  await nextFrame();
}

/**
 * Goes elsewhere and Back, with no back-forward cache: the page is loaded anew, and the browser puts
 * back into its inputs what it remembers.
 */
export async function leaveAndGoBack() {
  await page.evaluate(refuseCache);
  await comeUpAgain(async () => {
    await page.goto(new URL('/elsewhere', page.url()).href);
    await page.goBack();
  });
}

/** Reloads the page. Firefox restores its inputs then too. */
export const reload = () => comeUpAgain(() => page.reload());
