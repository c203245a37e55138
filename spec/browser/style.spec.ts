import { expect } from 'chai';
import { browserSession, findViolations, serveFixture } from '../support/browser.mjs';

const pageStyles = {
  light: '',
  'dark by color-scheme': 'html { color-scheme: dark; background: #121212 }',
  'dark by its own colours': 'html { background: #18181b; color: #f4f4f5 }',
};

describe('formkeel/style.css', () => {
  const browser = browserSession();
  let server;
  before(async () => (server = await serveFixture('spec/browser/style-fixtures/styled.tsx')));
  after(() => server.close());

  /** The form with its errors showing. The page's own `css` comes before ours. */
  async function open(css, dir = 'ltr') {
    const page = await browser.open(server.url);
    await page.evaluate(
      (given) => {
        document.dir = given.dir;
        document.head.insertAdjacentHTML('afterbegin', `<style>${given.css}</style>`);
      },
      { css, dir },
    );
    await page.getByRole('button', { name: 'Sign up' }).click();
    await page.getByRole('link', { name: 'Password is required.' }).waitFor();
    return page;
  }

  const styleOf = (page, selector, property) =>
    page.evaluate(
      ([one, name]) => getComputedStyle(document.querySelector(one))[name],
      [selector, property],
    );

  for (const [name, css] of Object.entries(pageStyles)) {
    it(`leaves nothing for axe to find on a page that is ${name}`, async () => {
      expect(await findViolations(await open(css))).to.eql([]);
    });
  }

  it('is mirrored from right to left', async () => {
    const page = await open('', 'rtl');
    expect(await styleOf(page, '[data-error-summary]', 'borderRightWidth')).to.equal('4px');
    expect(await styleOf(page, '[data-error-summary] ul', 'paddingLeft')).to.equal('0px');
  });

  it('tells a read-only input from one that can be edited', async () => {
    const page = await open('');
    expect(await styleOf(page, '[name=plan]', 'backgroundColor')).not.to.equal(
      await styleOf(page, '[name=note]', 'backgroundColor'),
    );
  });

  it('gives way to a custom property, and to the weakest rule of the page’s', async () => {
    const page = await open(':root { --formkeel-accent: rgb(1, 2, 3) } input { padding: 1px }');
    expect(await styleOf(page, 'button', 'backgroundColor')).to.equal('rgb(1, 2, 3)');
    expect(await styleOf(page, 'input', 'paddingLeft')).to.equal('1px');
  });
});
