import { expect } from 'chai';
import { browserSession } from '../support/browser.mjs';
import { serveExample, submit, submitted, until } from './serve-example.js';

describe('a Field drawn as a widget', () => {
  const browser = browserSession();
  let server;
  before(async () => (server = await serveExample('spec/widgets/fixtures/AsComponent.tsx')));
  after(() => server.close());

  it('gives the widget a number as a number, and takes one back', async () => {
    const page = await browser.open(server.url);
    expect(await page.locator('.ant-select').first().innerText()).to.contain('32 GB');
    await page.locator('.ant-select').first().click();
    await page.getByText('8 GB').click();
    await page.getByLabel('Name').fill('orders');
    expect(await submitted(page)).to.eql({ memory: 8, region: 'eu-west', name: 'orders' });
  });

  it('focuses the widget and shows its error on a failed submit', async () => {
    const page = await browser.open(server.url);
    await submit(page);
    await until(
      page.getByLabel('Name'),
      (input) => input === document.activeElement,
      'it has focus',
    );
    expect(await page.getByRole('alert').innerText()).to.contain('Name is required');
  });

  it("is not mistaken for a password by antd's way of turning autofill off", async () => {
    const page = await browser.open(server.url);
    await page.getByLabel('Name', { exact: true }).fill('orders');
    await page.locator('aside').getByText('orders').waitFor();
    expect(await page.locator('aside').innerText()).to.contain('eu-west');
  });
});
