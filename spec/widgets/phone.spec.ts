import { expect } from 'chai';
import { describeFixture } from './describe-fixture.js';
import { submit, submitted, until } from './serve-example.js';

describeFixture('react-phone-number-input', 'Phone', (open) => {
  it("sends the number, and nothing for the widget's own select", async () => {
    const page = await open();
    await page.getByLabel('Mobile').pressSequentially('2025550123');
    expect(await submitted(page)).to.eql({ phone: '+12025550123' });
  });

  it('sends only the number after another country is chosen', async () => {
    const page = await open();
    await page.getByRole('combobox').selectOption('GB');
    await page.getByLabel('Mobile').pressSequentially('07700900123');
    expect(await submitted(page)).to.eql({ phone: '+447700900123' });
  });

  it('focuses the number, rather than the country, on a failed submit', async () => {
    const page = await open();
    await submit(page);
    await until(page.getByLabel('Mobile'), (input) => input.matches(':focus'), 'it has focus');
    expect(await page.getByRole('alert').textContent()).to.equal('Mobile is required.');
  });
});
