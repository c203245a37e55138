import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { marked } from 'marked';
import { anchorsIn, pages } from '../docs/pages.js';
import { browserSession, findViolations, serve } from '../support/browser.mjs';
import { buildStorybook } from '../support/browser/storybook.mjs';
import { root } from '../support/project.mjs';

const { folder, entries } = buildStorybook();
const idOf = (path) => `manual-${basename(path, '.md').toLowerCase()}--docs`;
const read = (path) => readFileSync(join(root, path), 'utf8');

/** What the Markdown of a page holds. */
function written(path) {
  const tokens = [];
  marked.walkTokens(marked.lexer(read(path)), (token) => void tokens.push(token));
  const all = (type) => tokens.filter((token) => token.type === type);
  return {
    anchors: anchorsIn(path),
    rows: all('table').map(({ rows }) => rows.length),
    code: all('code').map(({ text }) => text.trimEnd()),
    images: all('image').map(({ text }) => text),
    linksToPages: all('link').filter(({ href }) => /^(#|[^:]*\.md(#|$))/.test(href)).length,
  };
}

/** Runs in the page. The same of what is on show. Rejects if an image cannot be loaded. */
async function shown(guide) {
  const all = (selector) => [...guide.querySelectorAll(selector)];
  await Promise.all(all('img').map((image) => image.decode()));
  return {
    anchors: all('h1, h2, h3, h4, h5, h6').map(({ id }) => id),
    rows: all('table').map((table) => table.querySelectorAll('tbody tr').length),
    code: all('pre').map(({ textContent }) => textContent.trimEnd()),
    images: all('img').map(({ alt }) => alt),
    linksToPages: all('a[href*="?path=/docs/"]').length,
  };
}

/** Whether the Storybook has what a link of its own names. */
async function leadsSomewhere({ searchParams, hash, href }) {
  const id = searchParams.get('path')?.replace('/docs/', '');
  if (!id) return (await fetch(href)).ok;
  const page = pages.find((path) => idOf(path) === id);
  return !!page && (!hash || anchorsIn(page).includes(decodeURIComponent(hash.slice(1))));
}

/** The first link from one guide to a heading in another, or with `isLocal` in the same. */
function linkToHeading(isLocal) {
  const pattern = isLocal ? /\]\(()#([\w-]+)\)/ : /\]\(([\w-]+\.md)#([\w-]+)\)/;
  const from = pages.find((path) => path.startsWith('docs/') && pattern.test(read(path)));
  const [, to, anchor] = pattern.exec(read(from));
  return { from: idOf(from), to: idOf(to || from), anchor };
}

/** Waits until the heading is at the top of the guide's frame, or as near as it can scroll. */
async function headingInView(page, anchor) {
  await page.waitForFunction((id) => {
    const { document, scrollY, innerHeight } = window.frames[0];
    const top = document.getElementById(id)?.getBoundingClientRect().top;
    const isAtEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
    return top >= 0 && top < (isAtEnd ? innerHeight : 40);
  }, anchor);
}

describe('the manual in the Storybook', () => {
  const browser = browserSession();
  let server;
  before(async () => (server = await serve({ folder })));
  after(() => server.close());

  const alone = (id) => `${server.url}/iframe.html?id=${id}&viewMode=docs`;

  it('has the README and every page of docs/, in the order of llms.txt', () => {
    const ids = entries.filter(({ title }) => title.startsWith('Manual/')).map(({ id }) => id);
    expect(ids).to.have.members(pages.map(idOf));

    const indexed = [...read('llms.txt').matchAll(/\]\((.+?)\)/g)]
      .filter(([, path]) => pages.includes(path))
      .map(([, path]) => idOf(path));
    expect(indexed).not.to.be.empty;
    expect(ids.slice(0, indexed.length)).to.eql(indexed);
  });

  it('shows all of each page within the width of a phone, with links that lead somewhere', async () => {
    const page = await browser.open(alone('introduction--docs'), {
      viewport: { width: 360, height: 740 },
    });
    await page.getByRole('heading', { level: 1 }).waitFor();
    for (const path of pages) {
      const expected = written(path);
      // As the sidebar does it, which is far quicker than loading the Storybook for each page.
      await page.evaluate((storyId) => {
        window.__STORYBOOK_ADDONS_CHANNEL__.emit('setCurrentStory', { storyId, viewMode: 'docs' });
      }, idOf(path));
      const guide = page.locator(`article:has(h1[id="${expected.anchors[0]}"])`);
      // The highlighter is loaded when it is first needed.
      if (expected.code.length > 0) {
        await guide
          .locator('pre')
          .nth(expected.code.length - 1)
          .waitFor();
      }
      expect(await guide.evaluate(shown), path).to.eql(expected);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).to.equal(360);

      const links = await guide.locator('a').evaluateAll((all) => all.map(({ href }) => href));
      for (const link of links.filter((href) => href.startsWith(server.url))) {
        expect(await leadsSomewhere(new URL(link)), `${link} in ${path}`).to.be.true;
      }
    }
  });

  for (const [where, isLocal] of [
    ['another guide', false],
    ['the same guide', true],
  ]) {
    it(`follows a link to a heading in ${where}, without loading anew`, async () => {
      const { from, to, anchor } = linkToHeading(isLocal);
      const page = await browser.open(`${server.url}/?path=/docs/${from}`);
      await page.evaluate(() => (window.isFirstLoad = true));
      const preview = page.frameLocator('#storybook-preview-iframe');
      await preview.locator(`a[href$="${to}#${anchor}"]`).first().click();
      await page.waitForURL(({ search, hash }) => search.includes(to) && hash === `#${anchor}`);
      await headingInView(page, anchor);
      expect(await page.evaluate(() => window.isFirstLoad)).to.be.true;
    });
  }

  it('stays at the heading that the URL names while the code above it is highlighted', async () => {
    const anchor = anchorsIn('docs/api.md').at(-3);
    const page = await browser.newPage();
    // The browser's own scroll anchoring would hide the fault, except in the middle of a scroll.
    await page.addInitScript(() =>
      addEventListener('DOMContentLoaded', () => (document.body.style.overflowAnchor = 'none')),
    );
    const highlighter = new Promise((hold) => page.route(/assets\/syntaxhighlighter/, hold));
    await page.goto(`${server.url}/?path=/docs/${idOf('docs/api.md')}#${anchor}`, {
      waitUntil: 'commit',
    });
    const request = await highlighter;
    await headingInView(page, anchor);
    await request.continue();
    await page.frameLocator('#storybook-preview-iframe').locator('pre .token').first().waitFor();
    await headingInView(page, anchor);
  });

  for (const [system, chosen, scheme] of [
    ['light', 'system', 'light'],
    ['dark', 'system', 'dark'],
    ['light', 'dark', 'dark'],
  ]) {
    it(`is ${scheme} and legible on a ${system} system, with "${chosen}" in the toolbar`, async () => {
      const url = `${alone(idOf('docs/saving.md'))}&globals=theme:${chosen}`;
      const page = await browser.open(url, { colorScheme: system });
      await page.locator('article pre').first().waitFor();
      for (const surface of ['.sbdocs-wrapper', '.docblock-source']) {
        const background = await page
          .locator(surface)
          .first()
          .evaluate((element) => getComputedStyle(element).backgroundColor);
        const [red, , , alpha = 1] = background.match(/[\d.]+/g).map(Number);
        expect([red < 128 ? 'dark' : 'light', alpha], surface).to.eql([scheme, 1]);
      }
      expect(await findViolations(page, '.prose')).to.eql([]);
    });
  }
});
