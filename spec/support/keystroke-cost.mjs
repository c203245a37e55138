// A keystroke's cost with the browser taken out: no DOM, and fields in a balanced tree of wrappers,
// so that React's own work hardly grows with their number. Whatever grows then is Formkeel's.
process.env.NODE_ENV = 'production';
const { Field, Form, useFormContext } = await import('formkeel');
const { createElement } = await import('react');
const { default: renderer } = await import('react-test-renderer');

const KEYSTROKES = 5000;
const ROUNDS = 7;

function Save() {
  return createElement('button', useFormContext().getSubmitButtonProps({ requireValid: true }));
}

function balanced(elements) {
  if (elements.length <= 10) return createElement('div', null, ...elements);
  const size = elements.length / 10;
  const parts = Array.from({ length: 10 }, (_, n) => elements.slice(n * size, (n + 1) * size));
  return createElement('div', null, ...parts.map(balanced));
}

async function mount(size) {
  const names = Array.from({ length: size }, (_, index) => `field${index}`);
  const fields = names.map((name) => createElement(Field, { name, required: true, minLength: 3 }));
  const defaultValues = Object.fromEntries(names.map((name) => [name, 'text']));
  const options = { defaultValues, showErrorsOn: 'change' };
  const tree = renderer.create(createElement(Form, options, balanced(fields), createElement(Save)));
  while (!tree.toJSON()) await new Promise((resolve) => setTimeout(resolve, 50));
  return { tree, input: tree.root.findAllByType('input')[size / 2] };
}

function microsecondsPerKeystroke({ tree, input }) {
  const { onChange } = input.props;
  const before = process.cpuUsage();
  for (let count = 1; count <= KEYSTROKES; count++) {
    tree.unstable_flushSync(() => onChange({ target: { value: `text${count}` } }));
  }
  const { user, system } = process.cpuUsage(before);
  if (input.props.value !== `text${KEYSTROKES}`) throw new Error('The text was not rendered.');
  return (user + system) / KEYSTROKES;
}

const forms = [];
for (const size of [100, 1000, 10_000]) forms.push({ size, ...(await mount(size)), times: [] });
for (let round = 0; round < ROUNDS; round++) {
  for (const form of forms) form.times.push(microsecondsPerKeystroke(form));
}
for (const { size, times } of forms) {
  console.log(`${size} fields: ${times.toSorted((a, b) => a - b)[ROUNDS >> 1].toFixed(1)} µs`);
}
