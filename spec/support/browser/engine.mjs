/** The engine that the specs are running in, and what can be done in it. */
import { launchBrowser as launchChromium } from './chromium.mjs';

/** `chromium`, or as spec/engines/run.mjs sets it, `firefox` or `webkit`. */
export const engine = process.env.SPEC_ENGINE ?? 'chromium';

/** A spec that needs one of these is defined only where it is true. */
export const can = {
  // Only the DevTools protocol can drive an input method.
  compose: engine === 'chromium',
  // WebDriver can set neither a colour scheme nor a window as narrow as a phone.
  emulateScreen: engine === 'chromium',
  // WebKitGTK's driver has no touch screen.
  touch: engine !== 'webkit',
  // Firefox draws a text input for the types `month` and `week`, and does not judge its text.
  pickMonthOrWeek: engine !== 'firefox',
  // In WebKit the arrow keys stop at the last radio button of a group.
  wrapAroundRadios: engine !== 'webkit',
};

/** Starts the engine. `options` are for Chromium. */
export async function launchBrowser(options) {
  if (engine === 'chromium') return launchChromium(options);
  const { launchEngine } = await import('../../engines/browser.mjs');
  return launchEngine(engine);
}
