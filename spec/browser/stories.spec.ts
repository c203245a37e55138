import { expect } from 'chai';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { browserSession, findViolations, serve } from '../support/browser.mjs';
import { buildStorybook, playStory, showStory } from '../support/browser/storybook.mjs';

// The specs are declared from the Storybook's index, so it is built as this file loads.
const { folder, entries } = buildStorybook();
const stories = entries.filter(({ type }) => type === 'story');

/** Empties the first few inputs and submits, which upsets every form in the gallery. */
async function provokeErrors(page) {
  const form = page.getByRole('main');
  await form.getByText('Loading…').waitFor({ state: 'hidden' });
  for (const edit of await form.getByRole('button', { name: 'Edit', exact: true }).all()) {
    await edit.click();
  }
  const inputs = form.locator(
    'input:is(:not([type]), [type=text], [type=email], [type=number]):read-write:visible',
  );
  for (const input of (await inputs.all()).slice(0, 3)) {
    if (await input.inputValue()) await input.fill('');
    await input.blur();
  }
  const submit = form.locator('button:is(:not([type]), [type=submit], [role=button])');
  if ((await submit.count()) > 0) await submit.last().click();
  await form.locator('[aria-invalid=true]').first().waitFor({ state: 'attached' });
}

const formUses = (page) => page.evaluate(() => window.formUses);

/** axe's findings once colours have stopped fading from one state to the next. */
async function violationsOf(page) {
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .every(
        ({ playState, effect }) =>
          playState !== 'running' || effect.getTiming().iterations === Infinity,
      ),
  );
  return findViolations(page);
}

describe('the Storybook', function () {
  // axe takes its time over 1,000 inputs.
  this.timeout(300_000);
  const browser = browserSession();
  let server;
  before(async () => (server = await serve({ folder })));
  after(() => server.close());

  it('has a play function in every story', () => {
    expect(stories).not.to.be.empty;
    expect(stories.filter(({ tags }) => !tags.includes('play-fn')).map(({ id }) => id)).to.eql([]);
  });

  it('opens on the introduction', async () => {
    const page = await browser.open(server.url);
    await page
      .frameLocator('#storybook-preview-iframe')
      .getByRole('heading', { name: 'Formkeel', level: 1 })
      .waitFor();
    expect(page.url()).to.contain('introduction');
  });

  it('links to each story, and only to those that exist', async () => {
    const page = await browser.open(
      `${server.url}/iframe.html?id=introduction--docs&viewMode=docs`,
    );
    const links = page.getByRole('navigation', { name: 'Examples' }).getByRole('link');
    await links.first().waitFor();
    const targets = await links.evaluateAll((all) => all.map(({ href }) => href.split('/').at(-1)));
    // Storybook opens the first story whose id starts with what the link names.
    expect(targets.filter((target) => !stories.some(({ id }) => id.startsWith(target)))).to.eql([]);
    // One link stands for the UI kits.
    const unlisted = stories.filter(({ id }) => !targets.some((target) => id.startsWith(target)));
    expect(unlisted.filter(({ title }) => !title.startsWith('UI kits/'))).to.eql([]);
  });

  it('stops a demo at Start over, and leaves the form empty', async () => {
    const page = await browser.open(`${server.url}/iframe.html?id=forms-sign-up--sign-up`);
    const demo = page.getByRole('button', { name: 'Watch a demo' });
    await demo.click();
    await page.waitForFunction(() => document.querySelector('[name=username]')?.value);
    expect(await demo.isDisabled()).to.be.true;

    const reloaded = page.waitForEvent('load');
    await page.getByRole('button', { name: 'Start over' }).click();
    await reloaded;
    expect(await page.getByRole('main').getByLabel('Username').inputValue()).to.equal('');
    expect(await demo.isEnabled()).to.be.true;
  });

  it('is a development build, so that a warning from Formkeel fails these specs', () => {
    const assets = join(folder, 'assets');
    const code = readdirSync(assets).map((name) => readFileSync(join(assets, name), 'utf8'));
    expect(code.some((text) => text.includes('Give each Field, FieldGroup, FieldArray'))).to.be
      .true;
  });

  for (const { id, title } of entries.filter(({ title }) => title.startsWith('Components/'))) {
    it(`describes every prop in ${title}`, async () => {
      const page = await browser.open(`${server.url}/iframe.html?id=${id}&viewMode=docs`);
      const rows = page.getByRole('table', { name: 'Props' }).locator('tbody tr');
      await rows.first().waitFor();
      const cells = await rows.evaluateAll((all) =>
        all.map((row) => [...row.cells].map((cell) => cell.textContent)),
      );
      expect(cells.filter((row) => row.includes(''))).to.eql([]);
    });
  }

  for (const { id, title } of stories) {
    describe(title, () => {
      it('opens untouched and plays on request, with nothing for axe to find', async () => {
        const page = await showStory(await browser.newPage(), server.url, id);
        expect(await formUses(page), 'uses before a request').to.equal(0);
        expect(await violationsOf(page), 'at rest').to.eql([]);
        await provokeErrors(page);
        expect(await violationsOf(page), 'with errors').to.eql([]);

        await playStory(page);
        expect(await formUses(page), 'uses by the play function').to.be.above(0);
        expect(await page.getByRole('complementary').innerText()).not.to.equal('');
        expect(await violationsOf(page), 'once played').to.eql([]);
      });

      it('fits a phone, and passes axe there in the dark', async () => {
        const phone = { viewport: { width: 360, height: 740 }, colorScheme: 'dark' };
        const page = await showStory(await browser.newPage(phone), server.url, id);
        await provokeErrors(page);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.equal(360);
        expect(await violationsOf(page)).to.eql([]);
      });
    });
  }
});
