import { flatData } from './data.js';
import { expectEqual, expectValues } from './expect.js';
import { createStage } from './stage.js';

export { countRenders } from './stage.js';

/** The steps for a flat form of `size` fields. */
export function prepare(entry, size) {
  const { Fields, createSchema, echoesTyping, fieldName = (name) => name } = entry;
  const { names, defaults, typedName } = flatData(size);
  const props = { names, defaults, typedName, schema: createSchema?.(names) };
  const inputs = names.map((name) => ({ name: fieldName(name), value: defaults[name] }));
  const stage = createStage();
  let input;
  let count = 0;

  async function type(text) {
    const ms = await stage.type(input, text);
    if (echoesTyping) expectEqual(document.getElementById('echo').textContent, text, 'The echo');
    return ms;
  }

  // A library may keep what it handed over last time, so each submit follows an edit.
  async function submit() {
    await type(`typed ${count++}`);
    return stage.submit((values) =>
      expectValues(values, { ...defaults, [typedName]: input.value }),
    );
  }

  return {
    async mount() {
      const ms = await stage.mount(Fields, props, inputs);
      input = document.querySelectorAll('input')[names.indexOf(typedName)];
      return ms;
    },
    keystroke: () => type(`typed ${count++}`),
    error: async () => ((await type('x')) + (await type(`typed ${count++}`))) / 2,
    'first-submit': submit,
    submit,
    unmount() {
      input = undefined;
      return stage.unmount();
    },
  };
}
