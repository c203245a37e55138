import { time } from './clock.js';
import { flatData } from './data.js';
import { expectEqual } from './expect.js';

const WRITES_PER_SAMPLE = 200;

/** The step for a store of `size` fields, with no React and no DOM. */
export function prepare({ createStore }, size) {
  const { names, defaults, typedName } = flatData(size);
  const form = createStore(names, defaults);
  const texts = Array.from({ length: WRITES_PER_SAMPLE }, (_, index) => `typed ${index}`);
  let isValid;
  form.subscribe(
    (state) => state.isValid,
    (selected) => (isValid = selected),
  );

  return {
    async write() {
      await time(() => form.setValue(typedName, 'x'));
      expectEqual(isValid, false, 'isValid');
      const ms = await time(async () => {
        for (const text of texts) {
          form.setValue(typedName, text);
          // Lets whatever the store has put off run after each write, as it would between keys.
          await null;
        }
      });
      expectEqual(form.getValue(typedName), texts.at(-1), 'The stored value');
      expectEqual(isValid, true, 'isValid');
      return ms / texts.length;
    },
  };
}
