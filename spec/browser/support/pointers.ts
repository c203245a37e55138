import { nextFrame } from './page.js';
import { page } from './stage.js';

/** Each presses and releases at one spot, wherever the button has gone. */
export const pointers = {
  async mouse(x, y) {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await nextFrame();
    await page.mouse.up();
  },
  async finger(x, y) {
    const session = await page.context().newCDPSession(page);
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  },
};
