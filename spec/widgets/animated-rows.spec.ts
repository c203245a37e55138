import { expect } from 'chai';
import { nextFrame } from '../support/browser.mjs';
import { describeFixture } from './describe-fixture.js';
import { submit, submitted } from './serve-example.js';

const ada = { name: 'Ada', meal: 'fish' };
const bob = { name: 'Bob', meal: 'meat' };

describeFixture("rows in framer-motion's AnimatePresence", 'AnimatedRows', (open) => {
  for (const [position, index, kept] of [
    ['first', 0, bob],
    ['last', 1, ada],
  ]) {
    async function removeRow() {
      const page = await open();
      const row = await page.getByRole('group').nth(index).elementHandle();
      await page.getByRole('button', { name: 'Remove' }).nth(index).click();
      return { page, row };
    }

    it(`gives the ${position} row no value and no rules while it is leaving`, async () => {
      const { page, row } = await removeRow();
      await submit(page);
      await nextFrame(page);
      expect(await page.getByRole('alert').allTextContents()).to.eql([]);
      expect(await submitted(page)).to.eql({ guests: [kept] });
      expect(await row.isVisible()).to.equal(true);
    });

    it(`does not bring the ${position} row back once it has left`, async () => {
      const { page, row } = await removeRow();
      // A row that is leaving is inert, so no pointer could press this.
      await page.locator('[value="Let go"]').dispatchEvent('click');
      await row.waitForElementState('hidden');
      expect(await page.getByRole('group').count()).to.equal(1);
      expect(await page.getByLabel('Name').inputValue()).to.equal(kept.name);
      expect(await submitted(page)).to.eql({ guests: [kept] });
    });
  }
});
