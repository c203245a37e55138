import { expect } from 'chai';
import { nextFrame } from '../support/browser.mjs';
import { describeFixture } from './describe-fixture.js';
import { submit, submitted } from './serve-example.js';

const field = (page, name) => page.getByRole('textbox', { name });

/** A number field reports its value only when it is left. */
async function enter(page, name, text) {
  await field(page, name).fill(text);
  await field(page, name).blur();
  await nextFrame(page);
}

async function submitAndPaint(page) {
  await submit(page);
  await nextFrame(page);
}

describeFixture('React Aria', 'ReactAria', (open) => {
  it('sends text, numbers and a boolean', async () => {
    const page = await open();
    await enter(page, 'Name', 'Eve');
    await enter(page, 'Tip', '1,250.5');
    await page.getByText('News').click();
    expect(await submitted(page)).to.eql({ name: 'Eve', seats: 2, tip: 1250.5, news: true });
  });

  it('calls a required number field missing once it is emptied', async () => {
    const page = await open();
    await enter(page, 'Seats', '');
    await submitAndPaint(page);
    expect(await page.getByRole('alert').textContent()).to.equal('Seats is required.');
  });

  it('sends no number for an optional number field that is emptied', async () => {
    const page = await open();
    await enter(page, 'Tip', '');
    await submitAndPaint(page);
    expect(await page.getByRole('alert').textContent()).to.equal('');
    expect((await submitted(page)).tip).to.be.oneOf([undefined, null]);
  });

  it('focuses the invalid number field on a failed submit, and no other', async () => {
    const page = await open();
    await enter(page, 'Seats', '10');
    await submitAndPaint(page);
    expect(await page.evaluate(() => document.activeElement.labels[0]?.textContent)).to.equal(
      'Seats',
    );
  });
});
