import { COLUMNS, SWAPPED } from '../entries/shared.jsx';
import { expectCanSave, expectEqual, expectInputs, expectValues } from './expect.js';
import { createStage } from './stage.js';

export { countRenders } from './stage.js';

const createRow = (key) =>
  Object.fromEntries(COLUMNS.map((column) => [column, `${column} ${key}`]));

/** The steps for a list of `size` rows. */
export function prepare({ Rows, rowName }, size) {
  const stage = createStage();
  let rows;
  let count = 0;

  const expectedInputs = () =>
    rows.flatMap(({ key, values }, index) =>
      COLUMNS.map((column) => ({ name: rowName(index, column, key), value: values[column] })),
    );

  async function rearrange(button, expectedRows) {
    const ms = await stage.click(button);
    rows = expectedRows;
    expectInputs(expectedInputs());
    expectCanSave(true);
    return ms;
  }

  function swapWith(other) {
    document.getElementById('swap').value = other;
    return rearrange('swap', rows.with(SWAPPED, rows[other]).with(other, rows[SWAPPED]));
  }

  // A library may keep what it handed over last time, so each submit follows an edit.
  async function submit() {
    const { values } = rows[0];
    values[COLUMNS[0]] = `typed ${count++}`;
    await stage.type(document.querySelector('input'), values[COLUMNS[0]]);
    return stage.submit(({ items }) => {
      expectEqual(items.length, rows.length, 'The number of submitted rows');
      rows.forEach(({ values }, index) => expectValues(items[index], values));
    });
  }

  return {
    async 'mount-rows'() {
      rows = Array.from({ length: size }, (_, key) => ({ key, values: createRow(key) }));
      const defaults = { items: rows.map(({ key }) => createRow(key)) };
      const ms = await stage.mount(Rows, { defaults }, expectedInputs());
      // Typed text has to move with its row, as the starting values do.
      rows[SWAPPED].values[COLUMNS[0]] = 'typed';
      await stage.type(document.querySelectorAll('input')[SWAPPED * COLUMNS.length], 'typed');
      return ms;
    },
    swap: () => swapWith(SWAPPED + 1),
    'swap-far': () => swapWith(rows.length - 2),
    remove: () => rearrange('remove', rows.slice(1)),
    'first-submit-rows': submit,
    'submit-rows': submit,
    'unmount-rows': stage.unmount,
  };
}
