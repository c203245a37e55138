import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { time } from './clock.js';
import { expectCanSave, expectEqual, expectInputs, expectTyped } from './expect.js';
import { MIN_LENGTH } from '../entries/shared.jsx';

// React ignores an input event unless the text was set behind its back, as a browser does.
const setText = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;

/** React keeps an element's latest props on it, so a new object there means that it rendered. */
function committedProps() {
  const inputs = [...document.querySelectorAll('input')];
  const key = Object.keys(inputs[0]).find((name) => name.startsWith('__reactProps$'));
  return inputs.map((input) => input[key]);
}

/** Resolves to how many inputs React rendered during `step`. */
export async function countRenders(step) {
  const before = new Set(committedProps());
  await step();
  return committedProps().filter((props) => !before.has(props)).length;
}

/** What a user can do to a form on the page. Each action checks its result, and gives its time. */
export function createStage() {
  let root;
  let submissions = [];
  const onSubmit = (values) => void submissions.push(values);

  function click(id) {
    const button = document.getElementById(id);
    return time(() => button.click());
  }

  return {
    click,
    async mount(Component, props, expectedInputs) {
      root = createRoot(document.body.appendChild(document.createElement('div')));
      const ms = await time(() => root.render(createElement(Component, { ...props, onSubmit })));
      expectInputs(expectedInputs);
      expectCanSave(true);
      return ms;
    },
    async type(input, text) {
      setText.call(input, text);
      const event = new InputEvent('input', { bubbles: true, inputType: 'insertText' });
      const ms = await time(() => input.dispatchEvent(event));
      expectTyped(input, text, text.length >= MIN_LENGTH);
      return ms;
    },
    async submit(checkValues) {
      const ms = await click('save');
      expectEqual(submissions.length, 1, 'The number of submissions');
      checkValues(submissions[0]);
      submissions = [];
      expectCanSave(true);
      return ms;
    },
    async unmount() {
      const ms = await time(() => root.unmount());
      expectInputs([]);
      root = undefined;
      document.body.replaceChildren();
      return ms;
    },
  };
}
