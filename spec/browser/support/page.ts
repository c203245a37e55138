/** What the specs ask of the page, and do to it. */
import { isDeepStrictEqual } from 'node:util';
import { expect } from 'chai';
import { engine, nextFrame as nextFrameOf } from '../../support/browser.mjs';
import { page } from './stage.js';

const PATIENCE = 3000;

export const input = (label) => page.getByLabel(label, { exact: true });
export const button = (name) => page.getByRole('button', { name, exact: true });

export const nextFrame = () => nextFrameOf(page);

/** Looks after each frame, until `read` gives what is expected or it is clear that it will not. */
export async function sees(read, expected) {
  const deadline = Date.now() + PATIENCE;
  let actual;
  do {
    await nextFrame();
    actual = await read();
  } while (!isDeepStrictEqual(actual, expected) && Date.now() < deadline);
  expect(actual).to.eql(expected);
}

/** Calls an action of the form. */
export function call(action, ...args) {
  return page.evaluate(([name, given]) => void window.stage.form[name](...given), [action, args]);
}

/** Settles the oldest request that the scene is waiting for. */
export async function answer(result?) {
  await page.waitForFunction(() => window.stage.requests.length > 0);
  await page.evaluate((given) => window.stage.requests.shift()(given), result);
}

export const messages = async () =>
  (await page.getByRole('alert').allTextContents()).filter((text) => text);

export const textIn = (label) => () => input(label).inputValue();

export const status = () => page.getByTestId('status').textContent();

/** The form's value at `path`, with files given by name. */
export const valueAt = (path) => () => page.evaluate((at) => window.stage.valueAt(at), path);

/** What the scene has recorded under `name`, oldest first. */
export const recorded = (name) => () => page.evaluate((key) => window.stage.log[key] ?? [], name);

export const submitted = recorded('submit');

/** The label of what has the focus. */
export function focused() {
  return page.evaluate(() => {
    const { labels, ariaLabel, textContent } = document.activeElement;
    return (labels?.[0]?.textContent ?? ariaLabel ?? textContent).trim();
  });
}

/** Puts the caret after the first `offset` characters, as a person would. */
export async function moveCaret(label, offset) {
  await input(label).press('Home');
  for (let moved = 0; moved < offset; moved++) await page.keyboard.press('ArrowRight');
}

/** The keys for `03/25/1987` in a date input. Only WebKit waits for a separator after a full part. */
export const dateKeys = (date) => (engine === 'webkit' ? date : date.replaceAll('/', ''));

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}
