import { expect } from 'chai';
import { leaveAndGoBack } from './support/history.js';
import { button, input, recorded, sees, textIn } from './support/page.js';
import { describeOnStage, moveToTimeZone, page, problems, show, visit } from './support/stage.js';

/** Records one property of each trusted event of a type. */
async function listenFor(type, property) {
  await show('OneInput');
  await page.evaluate(
    ([name, key]) => {
      const heard = (window.stage.log.heard = []);
      const hear = (event) => event.isTrusted && heard.push(event[key]);
      document.forms[0].addEventListener(name, hear);
    },
    [type, property],
  );
  return recorded('heard');
}

// The other specs could pass for the wrong reason if one of these did not hold in some engine.
describeOnStage(
  "the specs' driver",
  () => {
    it('tells two clicks from a double click', async () => {
      const counts = await listenFor('click', 'detail');
      await button('Cancel').click();
      await button('Cancel').click();
      await button('Cancel').dblclick();
      await sees(counts, [1, 1, 1, 2]);
    });

    it('tells two presses from a held key', async () => {
      const repeats = await listenFor('keydown', 'repeat');
      await input('Answer').press('Enter');
      await page.keyboard.down('Enter');
      await page.keyboard.down('Enter');
      await page.keyboard.up('Enter');
      await sees(repeats, [false, false, true]);
    });

    it('types capitals, signs and letters of other alphabets', async () => {
      await show('OneInput');
      await input('Answer').pressSequentially('aB +@é٣');
      await sees(textIn('Answer'), 'aB +@é٣');
    });

    it('carries values that JSON cannot, both ways', async () => {
      const values = [undefined, NaN, -0, 1n, new Date(5), { list: [null] }];
      await show('OneInput');
      expect(await page.evaluate((given) => given, values)).to.eql(values);
    });

    it('runs text as a script, and gives its last value', async () => {
      await show('OneInput');
      expect(await page.evaluate('window.one = 1; one + 1;')).to.equal(2);
    });

    it("hears the page's warnings, errors and exceptions", async () => {
      await show('OneInput');
      await page.evaluate(() => {
        const text = 'console.warn("one"); console.error("two"); throw new Error("three")';
        document.head.append(Object.assign(document.createElement('script'), { text }));
      });
      await sees(() => page.evaluate(() => {}).then(() => problems.length), 3);
      expect(problems.splice(0).join()).to.match(/one.*two.*three/s);
    });

    it('sets the time zone', async () => {
      await moveToTimeZone('Asia/Tokyo');
      await show('OneInput');
      expect(await page.evaluate(() => new Date(0).getHours())).to.equal(9);
    });

    it('goes Back to a page that is loaded anew, and whose inputs the browser restores', async () => {
      await visit('OneInput', {}, { start: 'wait' });
      await input('Answer').pressSequentially('kept');
      await leaveAndGoBack();
      await sees(textIn('Answer'), 'kept');
    });
  },
  [19],
);
