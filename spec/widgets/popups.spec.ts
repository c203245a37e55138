import { expect } from 'chai';
import { browserSession } from '../support/browser.mjs';
import { control } from './kits.js';
import { serveExample, submitted, until } from './serve-example.js';

const isInvalid = (element) => element.ariaInvalid === 'true';
const errorsOn = async (page) =>
  (await page.locator('form [role=alert]:not(:empty)').allInnerTexts()).filter((text) =>
    /required/.test(text),
  );

describe('a widget with a popup', () => {
  const browser = browserSession();

  function example(file) {
    let server;
    before(async () => (server = await serveExample(file)));
    after(() => server.close());
    return () => browser.open(server.url);
  }

  describe('react-datepicker', () => {
    const open = example('stories/ui-kits/ReactDatepicker.tsx');

    async function enterCalendar(page, label) {
      await control(page, label).focus();
      await page.getByRole('dialog').waitFor();
      await page.keyboard.press('ArrowDown');
      await page.getByRole('dialog').locator(':focus').waitFor();
    }

    for (const [way, label] of Object.entries({ hook: 'Arrival', Field: 'Departure' })) {
      it(`shows no error while the calendar has focus, and one once it closes, through ${way}`, async () => {
        const page = await open();
        await enterCalendar(page, label);
        expect(await errorsOn(page)).to.eql([]);
        await page.keyboard.press('Escape');
        await until(control(page, label), isInvalid, 'the field was left');
        expect(await errorsOn(page)).to.have.lengthOf(1);
      });

      it(`takes a day that is picked in the calendar, through ${way}`, async () => {
        const page = await open();
        await enterCalendar(page, label);
        await page.keyboard.press('Enter');
        await page.getByRole('dialog').waitFor({ state: 'hidden' });
        expect(await control(page, label).inputValue()).to.match(/^\d\d\/\d\d\/\d{4}$/);
        expect(await errorsOn(page)).to.eql([]);
      });
    }
  });

  describe('Radix Select', () => {
    const open = example('stories/ui-kits/RadixSelect.tsx');

    it('shows no error while the list is open, and one once the field is left', async () => {
      const page = await open();
      await control(page, 'Grind').click();
      await page.getByRole('listbox').locator(':focus').waitFor();
      expect(await errorsOn(page)).to.eql([]);
      await page.keyboard.press('Escape');
      await until(
        control(page, 'Grind'),
        (trigger) => trigger === document.activeElement,
        'focus is back',
      );
      await page.keyboard.press('Tab');
      await until(control(page, 'Grind'), isInvalid, 'the field was left');
    });

    it('keeps values that are set from code', async () => {
      const page = await open();
      await page.getByRole('button', { name: 'Same as last time' }).click();
      expect(await submitted(page)).to.eql({ roast: 'Dark', grind: 'Espresso' });
    });
  });

  describe('Radix Select in a form whose record is loaded', () => {
    const open = example('spec/widgets/fixtures/LoadedRadix.tsx');
    const orders = {
      'before its options': ['record', 'options'],
      'after its options': ['options', 'record'],
      'together with its options': ['both'],
      'and then reset': ['both', 'Reset'],
    };

    for (const [order, buttons] of Object.entries(orders)) {
      it(`keeps a value that is loaded ${order}`, async () => {
        const page = await open();
        for (const name of buttons) await page.getByRole('button', { name }).click();
        expect(await page.getByRole('combobox').allInnerTexts()).to.eql(['Small', 'Large']);
        expect(await page.getByRole('status').innerText()).to.equal('Unchanged');
        expect(await submitted(page)).to.eql({ cup: 'Small', bag: 'Large' });
      });
    }
  });
});
