import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { time } from './clock.js';
import { flatData } from './data.js';
import { expectEqual } from './expect.js';

const KEYS_PER_SAMPLE = 200;

/** The step for a form of `size` plain inputs. It calls the handler, and leaves out React's event. */
export function prepare({ PlainInputs }, size) {
  const { names, defaults, typedName } = flatData(size);
  const texts = Array.from({ length: KEYS_PER_SAMPLE }, (_, index) => `typed ${index}`);
  let form;
  let input;

  async function mount() {
    const props = { names, defaults, onForm: (given) => (form = given) };
    const root = createRoot(document.body.appendChild(document.createElement('div')));
    await time(() => root.render(createElement(PlainInputs, props)));
    input = document.body.lastChild.querySelectorAll('input')[names.indexOf(typedName)];
  }

  function type(text) {
    input.value = text;
    form.changeHandler({ target: input, currentTarget: input });
  }

  return {
    async 'change-handler'() {
      if (!input) await mount();
      await time(() => type('x'));
      expectEqual(form.isValid, false, 'isValid');
      await time(() => type('valid'));
      const ms = await time(async () => {
        for (const text of texts) {
          type(text);
          // Lets React commit after each, as it would between keys.
          await null;
        }
      });
      expectEqual(form.getValue(typedName), texts.at(-1), 'The stored value');
      expectEqual(form.isValid, true, 'isValid');
      return ms / texts.length;
    },
  };
}
