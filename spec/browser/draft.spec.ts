import { expect } from 'chai';
import { browserSession, can, findViolations, serveFixture } from '../support/browser.mjs';

function served(name) {
  const site = {};
  before(async () => {
    Object.assign(site, await serveFixture(new URL(`./draft-fixtures/${name}`, import.meta.url)));
  });
  after(() => site.close());
  return site;
}

const press = (page, name) => page.getByRole('button', { name }).click();
const textIn = (page, label) => page.getByLabel(label, { exact: true }).inputValue();
const stored = (page) => page.evaluate(() => localStorage.getItem('wizard'));

describe('a draft in a browser', () => {
  const browser = browserSession();
  const site = served('wizard.tsx');

  async function fillInHalf(page) {
    await page.getByLabel('Email').fill('ada@example.com');
    await press(page, 'Show');
    await page.getByLabel('Password').fill('hunter2');
    await press(page, 'Next');
    await page.getByLabel('Start').fill('2026-03-01');
    await page.getByLabel('Company').fill('Harbour');
  }

  it('brings a wizard back at the same step, without its password, until it is submitted', async () => {
    const page = await browser.open(site.url, { timezoneId: 'America/Los_Angeles' });
    await fillInHalf(page);
    await page.reload();

    await page.getByText('Welcome back').waitFor();
    expect(await page.getByRole('heading').textContent()).to.equal('Step 2');
    expect(await textIn(page, 'Company')).to.equal('Harbour');
    expect(await textIn(page, 'Start')).to.equal('2026-03-01');
    expect(await stored(page)).not.to.contain('hunter2');
    await press(page, 'Back');
    expect(await textIn(page, 'Email')).to.equal('ada@example.com');
    expect(await textIn(page, 'Password')).to.equal('');

    await press(page, 'Next');
    await press(page, 'Finish');
    await page.getByText('Done').waitFor();
    expect(await page.evaluate(() => window.sent.start)).to.eql(new Date('2026-03-01'));
    await page.reload();
    await page.getByText('Step 1').waitFor();
    expect(await stored(page)).to.equal(null);
  });

  it('keeps the last keystrokes before the tab closes', async () => {
    const page = await browser.open(site.url);
    const other = await page.context().newPage();
    await other.goto(site.url);
    // With no new timer, and the one under way ended by a save, only the closing itself can save.
    await page.evaluate(() => void (window.setTimeout = () => 1));
    await page.evaluate(() => window.dispatchEvent(new Event('pagehide')));
    await page.getByLabel('Email').pressSequentially('ada');
    // Asked of this tab, as turning to the other would hide it, which saves too.
    expect(await stored(page)).to.equal(null);
    await page.close();
    await other.waitForFunction(() => localStorage.getItem('wizard'));
    await other.reload();
    await other.getByText('Welcome back').waitFor();
    expect(await textIn(other, 'Email')).to.equal('ada');
  });

  it('reports a full storage, and still submits', async () => {
    const page = await browser.open(site.url);
    await page.evaluate(() => {
      for (let size = 2 ** 23, count = 0; size >= 1;) {
        try {
          localStorage.setItem(`${count++}`, 'x'.repeat(size));
        } catch {
          size /= 2;
        }
      }
    });
    await fillInHalf(page);
    await page.getByText('QuotaExceededError', { exact: true }).waitFor();
    await press(page, 'Finish');
    await page.getByText('Done').waitFor();
    expect(await page.evaluate(() => window.sent.company)).to.equal('Harbour');
  });
});

describe('the inspector in a browser', () => {
  const browser = browserSession();
  const site = served('inspected.tsx');

  for (const colorScheme of can.emulateScreen ? ['light', 'dark'] : []) {
    it(`passes axe and fits a narrow column, in ${colorScheme}`, async () => {
      const viewport = { width: 280, height: 1400 };
      const page = await browser.open(site.url, { colorScheme, viewport });
      await page.getByLabel('Email').fill('ada@example');
      expect(await findViolations(page)).to.eql([]);
      await press(page, 'Send');
      await page.getByText('1 submit').waitFor();
      expect(await findViolations(page)).to.eql([]);
      const tree = page.getByRole('group', { name: 'Inspected tree' });
      expect(await tree.evaluate((box) => box.scrollWidth - box.clientWidth)).to.equal(0);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.equal(280);
    });
  }

  it('does not submit the form around it when Enter is pressed in its filter', async () => {
    const page = await browser.open(site.url);
    await page.getByRole('searchbox').fill('q59');
    await page.keyboard.press('Enter');
    expect(await page.getByRole('listitem').allTextContents()).to.eql(['extras.q59 59']);
    expect(await page.getByRole('alert').count()).to.equal(0);
  });
});
