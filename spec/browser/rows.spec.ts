import { expect } from 'chai';
import { can } from '../support/browser.mjs';
import { button, input, messages, sees, valueAt } from './support/page.js';
import { describeOnStage, page, show } from './support/stage.js';

const ada = { name: 'Ada', meal: 'fish', days: ['mon'], room: '1' };
const bob = { name: 'Bob', meal: 'meat', days: [], room: '2' };
const cyd = { name: 'Cyd', meal: 'fish', days: ['mon'], room: '3' };
const dee = { name: 'Dee', meal: 'meat', days: [], room: '4' };

function operate(name, ...args) {
  return page.evaluate(([action, given]) => window.stage.list[action](...given), [name, args]);
}

/** What the browser itself would post, which it finds by the names of the inputs. */
const entries = () => page.evaluate(() => [...new FormData(document.forms[0])]);

function entriesFor(guests) {
  return guests.flatMap((guest, index) =>
    Object.entries(guest).flatMap(([name, value]) =>
      [value].flat().map((item) => [`guests.${index}.${name}`, item]),
    ),
  );
}

describeOnStage('the inputs of rows', () => {
  const operations = [
    { operation: ['remove', 0], guests: [bob, cyd] },
    { operation: ['swap', 0, 1], guests: [bob, ada, cyd] },
    { operation: ['move', 2, 0], guests: [cyd, ada, bob] },
    { operation: ['insert', 0, dee], guests: [dee, ada, bob, cyd] },
  ];

  for (const { operation, guests } of operations) {
    it(`have the right names and ticks after ${operation[0]}, and after further edits`, async () => {
      await show('Guests');
      await operate(...operation);
      await sees(entries, entriesFor(guests));

      await input('Name').nth(1).fill('Eve');
      await input('Meat').nth(1).check();
      await input('Monday').nth(1).uncheck();
      const edited = guests.with(1, { ...guests[1], name: 'Eve', meal: 'meat', days: [] });
      await sees(entries, entriesFor(edited));
      await sees(valueAt('guests'), edited);
    });
  }

  it('have their first names back after two swaps with a render between', async () => {
    await show('Guests');
    await operate('swap', 0, 1);
    await input('Name').first().fill('Bo');
    await operate('swap', 0, 1);
    await sees(entries, entriesFor([ada, { ...bob, name: 'Bo' }, cyd]));
  });

  it('have the right names and ticks after a reset', async () => {
    await show('Guests');
    await operate('swap', 0, 1);
    await operate('remove', 0);
    await button('Reset').click();
    await sees(entries, entriesFor([ada, bob, cyd]));
  });

  it('keep arrow keys among the radio buttons of one row', async () => {
    await show('Guests');
    await operate('swap', 0, 1);
    await input('Meat').first().press('ArrowDown');
    if (!can.wrapAroundRadios) await page.keyboard.press('ArrowUp');
    await sees(valueAt('guests'), [{ ...bob, meal: 'fish' }, ada, cyd]);
  });

  it('keep the focus and the caret when their row moves, and show no error for it', async () => {
    await show('Guests');
    await input('Name').first().fill('');
    await operate('move', 0, 2);
    await sees(messages, []);
    await page.keyboard.type('Ea');
    await page.keyboard.press('ArrowLeft');
    await operate('swap', 1, 2);
    await page.keyboard.type('v');
    expect(await valueAt('guests')()).to.eql([bob, { ...ada, name: 'Eva' }, cyd]);
  });
});
