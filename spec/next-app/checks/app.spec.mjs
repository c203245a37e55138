import { expect } from 'chai';
import { browserSession, findViolations } from '../../support/browser.mjs';
import {
  acceptedLines,
  fillIn,
  input,
  inputsOn,
  linesOfClaim,
  messagesOn,
  receipt,
  send,
} from './claim.mjs';
import { installApp, startApp } from './server.mjs';

const inUse = { Reference: 'That reference is already in use.' };

function hydrated(page) {
  // Next.js adds this element in an effect of its first commit.
  return page.locator('next-route-announcer').waitFor({ state: 'attached' });
}

/** Keeps the scripts from loading. Resolves to a function that lets them, and waits for React. */
async function holdScripts(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/*.js', (route) => released.then(() => route.continue()));
  return () => {
    release();
    return hydrated(page);
  };
}

before(installApp);

for (const mode of ['production', 'development']) {
  describe(`the Next.js app, with React's ${mode} build`, () => {
    let app;
    const strangers = [];
    before(async () => (app = await startApp(mode)));
    after(() => app?.close());
    const browser = browserSession();
    afterEach(() => expect(strangers, 'requests to other servers').to.eql([]));

    async function newPage(options) {
      const page = await browser.newPage({ timezoneId: 'America/Los_Angeles', ...options });
      page.on('request', (request) => {
        if (!request.url().startsWith(app.url)) strangers.push(request.url());
      });
      return page;
    }

    async function open(path, { scripts = true } = {}) {
      const page = await newPage({ javaScriptEnabled: scripts });
      await page.goto(app.url + path);
      if (scripts) await hydrated(page);
      return page;
    }

    before(async () => {
      const page = await open('/', { scripts: false });
      await fillIn(page, { Reference: 'taken' });
      await send(page);
      await linesOfClaim(page, 'taken');
    });

    for (const scripts of [true, false]) {
      describe(`with JavaScript ${scripts ? 'on' : 'off'}`, () => {
        const reference = scripts ? 'with-scripts' : 'without-scripts';

        it('rejects a bad claim with its messages in place and its input kept, then accepts it mended', async () => {
          const page = await open('/', { scripts });
          const typed = await fillIn(page, { Reference: reference, Email: 'ada@', Amount: '12,5' });
          await input(page, 'Receipt').setInputFiles({
            ...receipt,
            name: 'taxi.txt',
            mimeType: 'text/plain',
          });
          await send(page);
          expect(await messagesOn(page)).to.eql({
            Email: 'Email must be an email address, like name@example.com.',
            Amount: 'Amount could mean two numbers. Write 12.5 or 125.',
            Receipt: 'Receipt must be a file of type .pdf.',
          });
          expect(await inputsOn(page)).to.eql(typed);

          await input(page, 'Email').fill('ada@example.com');
          await input(page, 'Amount').fill('12.5');
          await input(page, 'Receipt').setInputFiles(receipt);
          await send(page);
          expect(await linesOfClaim(page, reference)).to.eql(acceptedLines);
        });

        it('gives the same messages for an empty claim', async () => {
          const page = await open('/', { scripts });
          await send(page);
          const labels = ['Reference', 'Team', 'Name', 'Email', 'Day', 'Amount', 'Receipt'];
          expect(Object.entries(await messagesOn(page))).to.eql(
            labels.map((label) => [label, `${label} is required.`]),
          );
        });

        it('shows what only the server knows, keeps the input, and takes an unticked box as false', async () => {
          const page = await open('/', { scripts });
          const typed = await fillIn(page, { Reference: 'taken' });
          await send(page);
          expect(await messagesOn(page)).to.eql(inUse);
          expect(await inputsOn(page)).to.eql(typed);

          await input(page, 'Reference').fill(`${reference}-2`);
          await input(page, 'Pay this week').uncheck();
          if (!scripts) await input(page, 'Receipt').setInputFiles(receipt);
          await send(page);
          expect(await linesOfClaim(page, `${reference}-2`)).to.eql(
            acceptedLines.with(-1, 'To be paid at the end of the month'),
          );
        });

        it('follows the redirect of an action given by a Server Component', async () => {
          const page = await open('/claims', { scripts });
          await input(page, 'Reference').fill('taken');
          await page.keyboard.press('Enter');
          expect(await linesOfClaim(page, 'taken')).to.eql(acceptedLines);
          expect(page.url()).to.equal(`${app.url}/claims/taken`);
        });
      });
    }

    it('focuses the field that the server rejected, in a page that passes axe', async () => {
      const page = await open('/');
      await fillIn(page, { Reference: 'taken' });
      await send(page);
      await input(page, 'Reference').and(page.locator(':focus[aria-invalid]')).waitFor();
      expect(await findViolations(page)).to.eql([]);
    });

    it('posts the rows that are left after adding and removing', async () => {
      const page = await open('/');
      await fillIn(page, { Reference: 'rows' });
      for (const [day, amount] of [
        ['2026-03-03', '1.125'],
        ['2026-03-04', '1,000'],
      ]) {
        await page.getByRole('button', { name: 'Add an expense' }).click();
        await input(page, 'Day').last().fill(day);
        await input(page, 'Amount').last().fill(amount);
      }
      await page.getByRole('button', { name: 'Remove' }).first().click();
      await send(page);
      expect((await linesOfClaim(page, 'rows')).slice(1, 4)).to.eql([
        'Tuesday, March 3, 2026: 1.13',
        'Wednesday, March 4, 2026: 1000.00',
        'Total: 1001.13',
      ]);
    });

    it('keeps what was entered before hydration, and sends it at the first click', async () => {
      const page = await newPage();
      const hydrate = await holdScripts(page);
      await page.goto(app.url, { waitUntil: 'commit' });
      const typed = await fillIn(page, { Reference: 'early' });
      await hydrate();
      expect(await inputsOn(page)).to.eql(typed);
      const posted = page.waitForRequest((request) => request.method() === 'POST');
      await send(page);
      expect((await posted).isNavigationRequest()).to.equal(false);
      expect(await linesOfClaim(page, 'early')).to.eql(acceptedLines);
    });

    it('carries on from a rejection that came before the scripts did', async () => {
      const page = await newPage();
      const hydrate = await holdScripts(page);
      await page.goto(app.url, { waitUntil: 'commit' });
      const typed = await fillIn(page, { Reference: 'taken' });
      await send(page);
      expect(await messagesOn(page)).to.eql(inUse);
      await hydrate();
      expect(await messagesOn(page)).to.eql(inUse);
      expect(await inputsOn(page)).to.eql(typed);

      await input(page, 'Reference').fill('late');
      await page.getByText(inUse.Reference).waitFor({ state: 'detached' });
      await input(page, 'Receipt').setInputFiles(receipt);
      await send(page);
      expect(await linesOfClaim(page, 'late')).to.eql(acceptedLines);
    });

    if (mode === 'development') {
      // Any warning fails a spec. This one shows that a mismatch would be among them.
      it('would report an attribute that differs between server and browser', async () => {
        const page = await newPage();
        const hydrate = await holdScripts(page);
        await page.goto(app.url, { waitUntil: 'commit' });
        await input(page, 'Note').evaluate((note) => (note.id = 'altered'));
        const warned = page.waitForEvent('console', (message) => message.type() === 'error');
        await hydrate();
        await warned;
        expect(browser.problems.splice(0).join()).to.match(/hydrated but some attributes/);
      });
    }
  });
}
