import { can, engine } from '../../support/browser.mjs';
import { nextFrame } from './page.js';
import { page } from './stage.js';

async function mouse(x, y) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await nextFrame();
  await page.mouse.up();
}

async function finger(x, y) {
  if (engine !== 'chromium') return page.touchscreen.tap(x, y);
  const session = await page.context().newCDPSession(page);
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

/**
 * For the rest of this scene a click on a button, a checkbox or a radio button takes the focus away
 * from where it was, and gives it to nothing. Safari does that, and none of these engines does.
 */
export function withholdFocusOnClick() {
  return page.evaluate(() => {
    const controls = 'button, [type=checkbox], [type=radio], [type=submit], [type=reset]';
    document.getElementById('root').addEventListener('mousedown', (event) => {
      if (event.defaultPrevented || !event.target.closest(controls)) return;
      event.preventDefault();
      document.activeElement.blur();
    });
  });
}

/** Each presses and releases at one spot, wherever the button has gone. */
export const pointers = { mouse, ...(can.touch && { finger }) };
