import { expect } from 'chai';
import { browserSession, findViolations, nextFrame } from '../support/browser.mjs';
import { serveExample, submit, submitted, until } from './serve-example.js';

async function chooseLength(page, control) {
  await control.click();
  await page.getByRole('option', { name: '45 minutes' }).click();
  await page.getByRole('listbox').waitFor({ state: 'detached' });
  // Radix moves the focus back later.
  await nextFrame(page);
  await nextFrame(page);
}

/** The required controls, in page order, and how each is filled in. */
const controls = {
  Title: (_, control) => control.fill('Forms'),
  Summary: (_, control) => control.fill('On forms.'),
  Seats: (_, control) => control.fill('80'),
  Day: (_, control) => control.fill('2031-03-14'),
  Length: chooseLength,
  Audience: (page) => page.getByText('Experts').click(),
  'Code of conduct': (_, control) => control.click(),
};

const hasFocus = (element) => element.matches(':focus-within');
const isInvalid = (element) => element.ariaInvalid === 'true';

describe('the components for shadcn/ui', () => {
  const browser = browserSession();
  let server;
  before(async () => (server = await serveExample('stories/ui-kits/Shadcn.tsx', 19)));
  after(() => server.close());

  it('take the focus in turn on a failed submit, and send values of their own types', async () => {
    const page = await browser.open(server.url);
    for (const [label, fill] of Object.entries(controls)) {
      const control = page.getByLabel(label, { exact: true }).first();
      await submit(page);
      await until(control, hasFocus, `${label} takes focus`);
      await until(control, isInvalid, `${label} is marked invalid`);
      await fill(page, control);
    }
    await page.getByRole('switch').click();
    expect(await submitted(page)).to.eql({
      title: 'Forms',
      summary: 'On forms.',
      seats: 80,
      day: '2031-03-14',
      minutes: 45,
      level: 'expert',
      isRecorded: true,
      hasAgreed: true,
    });
  });

  it('are emptied by a reset, and pass axe with their errors showing', async () => {
    const page = await browser.open(server.url);
    for (const [label, fill] of Object.entries(controls)) {
      await fill(page, page.getByLabel(label, { exact: true }).first());
    }
    await page.getByRole('switch').click();
    await page.getByRole('button', { name: 'Reset' }).click();
    await page.getByText('Choose…').waitFor();
    expect(await page.locator('[aria-checked=true], [aria-invalid=true]').count()).to.equal(0);

    await submit(page);
    await page.getByRole('alert').first().waitFor();
    expect(await page.getByRole('alert').count()).to.equal(Object.keys(controls).length);
    expect(await findViolations(page)).to.eql([]);
  });
});
