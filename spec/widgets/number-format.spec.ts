import { expect } from 'chai';
import { describeFixture } from './describe-fixture.js';
import { submitted, until } from './serve-example.js';

describeFixture('react-number-format in a German form', 'NumberFormat', (open) => {
  for (const [label, mark, variant] of [
    ['Price', ',', 'with German separators'],
    ['Deposit', ',', 'with German separators and an inputMode'],
    ['Fee', '.', 'with its own separators'],
    ['Tax', '.', 'with its own separators and an inputMode'],
  ]) {
    const name = label.toLowerCase();

    it(`shows and sends an untouched default, ${variant}`, async () => {
      const page = await open();
      expect(await page.getByLabel(label).inputValue()).to.equal(`19${mark}99`);
      expect((await submitted(page))[name]).to.equal(19.99);
    });

    it(`sends the number that was typed, ${variant}`, async () => {
      const page = await open();
      await page.getByLabel(label).clear();
      await page.keyboard.type(`234${mark}5`);
      await page.keyboard.press('Tab');
      expect(await page.getByLabel(label).inputValue()).to.equal(`234${mark}5`);
      expect((await submitted(page))[name]).to.equal(234.5);
    });
  }

  it('sends the digits of a masked input, and empties it on a reset', async () => {
    const page = await open();
    const code = page.getByLabel('Code');
    await code.pressSequentially('1234');
    expect(await code.inputValue()).to.equal('12-34');
    expect((await submitted(page)).code).to.equal('1234');
    await page.getByRole('button', { name: 'Reset' }).click();
    await until(code, (input) => input.value === '', 'the code is empty');
  });
});
