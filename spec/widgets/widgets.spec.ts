import { expect } from 'chai';
import { browserSession, findViolations } from '../support/browser.mjs';
import { control, kits } from './kits.js';
import { serveExample, submit, submitted, until } from './serve-example.js';

const hasFocus = (element) => element === document.activeElement;
const isInvalid = (element) => element.ariaInvalid === 'true';
const isValid = (element) => element.ariaInvalid !== 'true';

/** The text that the element points a screen reader to. */
function announcedWith(element) {
  const ids = ['aria-errormessage', 'aria-describedby'].flatMap(
    (name) => element.getAttribute(name)?.split(' ') ?? [],
  );
  return ids.map((id) => document.getElementById(id)?.innerText).join(' ');
}

async function violationsOf(page) {
  await page.waitForFunction(() =>
    document.getAnimations().every(({ playState }) => playState !== 'running'),
  );
  return findViolations(page);
}

describe('widgets of UI kits', () => {
  const browser = browserSession();

  for (const react of [19, 18]) {
    for (const [kit, widgets] of Object.entries(kits)) {
      describe(`${kit} on React ${react}`, () => {
        let server;
        before(async () => (server = await serveExample(`stories/ui-kits/${kit}.tsx`, react)));
        after(() => server.close());
        const open = () =>
          browser.open(server.url, { timezoneId: 'Asia/Tokyo', reducedMotion: 'reduce' });

        it('focuses each widget in turn on a failed submit, shows its error, and submits its value', async () => {
          const page = await open();
          for (const [title, { label, text, fill, shown }] of Object.entries(widgets)) {
            const element = control(page, label);
            await submit(page);
            await until(element, hasFocus, `${title} takes focus`);
            await until(element, isInvalid, `${title} is marked invalid`);
            expect(await element.evaluate(announcedWith), title).to.match(
              /required|Agree|at least one/,
            );

            await fill(page);
            await until(element, isValid, `${title} loses its error`);
            expect(await shown(page), title).to.contain(text);
          }
          const values = Object.values(widgets).map(({ name, value }) => [name, value]);
          expect(await submitted(page)).to.eql(Object.fromEntries(values));
        });

        it('empties each widget on reset, on screen and in the form', async () => {
          const page = await open();
          for (const { fill } of Object.values(widgets)) await fill(page);
          await page.getByRole('button', { name: 'Reset' }).click();
          for (const [title, { text, shown }] of Object.entries(widgets)) {
            expect(await shown(page), title).not.to.contain(text);
          }
          expect(await page.locator('[aria-invalid=true]').count()).to.equal(0);

          await submit(page);
          for (const [title, { label }] of Object.entries(widgets)) {
            await until(control(page, label), isInvalid, `${title} is required again`);
          }
        });

        if (react === 19) {
          it('passes axe at rest and with errors showing', async () => {
            const page = await open();
            await page.getByRole('heading').waitFor();
            expect(await violationsOf(page), 'at rest').to.eql([]);
            await submit(page);
            await page.locator('[aria-invalid=true]').first().waitFor();
            expect(await violationsOf(page), 'with errors').to.eql([]);
          });
        }
      });
    }
  }
});
