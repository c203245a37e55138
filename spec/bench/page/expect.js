export function expectEqual(actual, expected, what) {
  if (actual !== expected) {
    throw new Error(`${what} is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`);
  }
}

/** The page holds exactly these inputs, in this order. */
export function expectInputs(expected) {
  const inputs = document.querySelectorAll('input');
  expectEqual(inputs.length, expected.length, 'The number of inputs');
  expected.forEach(({ name, value }, index) => {
    expectEqual(inputs[index].name, name, 'An input’s name');
    expectEqual(inputs[index].value, value, 'An input’s text');
  });
}

export function expectCanSave(canSave) {
  expectEqual(!document.getElementById('save').disabled, canSave, 'Whether Save is enabled');
}

/** The input holds `text`, and its error, its ARIA state and the Save button all agree. */
export function expectTyped(input, text, isValid) {
  const description = (input.getAttribute('aria-describedby') ?? '')
    .split(' ')
    .map((id) => document.getElementById(id)?.textContent ?? '')
    .join('');
  expectEqual(input.isConnected && input.value, text, 'The typed text');
  expectEqual(input.getAttribute('aria-invalid') === 'true', !isValid, 'aria-invalid');
  expectEqual(description.includes('3'), !isValid, 'Whether the error shows');
  expectCanSave(isValid);
}

export function expectValues(actual, expected) {
  for (const name in expected) expectEqual(actual?.[name], expected[name], 'A submitted value');
}
