import { browserSession, bundle } from '../../support/browser.mjs';
import { serveApp } from './server.js';

/** Chromium logs each refusal as an error. */
const REFUSAL = /^Failed to load resource: .* (422|503)/;

/** What a user does and sees in either app. */
function userOf(page) {
  const field = (label) => page.getByLabel(label, { exact: true });
  return {
    page,
    field,
    fill: (label, text) => field(label).fill(text),
    press: (name) => page.getByText(name, { exact: true }).click(),
    see: (text) => page.getByText(text, { exact: true }).waitFor(),
    seeNo: (text) => page.getByText(text, { exact: true }).waitFor({ state: 'detached' }),
    seeValue: (label, text) =>
      page.waitForFunction(
        ([name, value]) => document.querySelector(`[name=${name}]`)?.value === value,
        [label.toLowerCase(), text],
      ),
  };
}

/** Gives the enclosing `describe` a function that opens the app, with a server of its own. */
export function appSession(entry, options) {
  let script;
  let server;
  let page;
  let logged;
  // Before the browser's own hook, which fails the spec for what is left in `problems`.
  afterEach(async () => {
    await page?.close();
    const isExpected = (problem) => REFUSAL.test(problem) || (logged && problem.includes(logged));
    const others = browser.problems.splice(0).filter((problem) => !isExpected(problem));
    browser.problems.push(...others);
    await server?.close();
  });
  const browser = browserSession();
  before(async () => ({ js: script } = await bundle(entry, options)));

  return async (path) => {
    server = await serveApp(script);
    logged = undefined;
    page = await browser.open(server.url + path);
    const user = { ...userOf(page), allowLogged: (text) => (logged = text) };
    await user.seeValue('Name', 'Ada');
    return { user, server };
  };
}
