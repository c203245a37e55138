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

  return {
    async 'mount-rows'() {
      rows = Array.from({ length: size }, (_, key) => ({ key, values: createRow(key) }));
      const defaults = { items: rows.map(({ key }) => createRow(key)) };
      const ms = await stage.mount(Rows, { defaults }, expectedInputs());
      // Typed text has to move with its row, as the starting values do.
      const [index] = SWAPPED;
      rows[index].values[COLUMNS[0]] = 'typed';
      await stage.type(document.querySelectorAll('input')[index * COLUMNS.length], 'typed');
      return ms;
    },
    swap() {
      const [a, b] = SWAPPED;
      return rearrange('swap', rows.with(a, rows[b]).with(b, rows[a]));
    },
    remove: () => rearrange('remove', rows.slice(1)),
    'submit-rows': () =>
      stage.submit(({ items }) => {
        expectEqual(items.length, rows.length, 'The number of submitted rows');
        rows.forEach(({ values }, index) => expectValues(items[index], values));
      }),
    'unmount-rows': stage.unmount,
  };
}
