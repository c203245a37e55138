import { act } from '@testing-library/react';

/** Lets the current task end, and React commit whatever followed from it. */
export const nextTask = () => act(() => new Promise((resolve) => setTimeout(resolve)));

/** An async function whose calls the spec answers by hand, in any order. */
export function remote() {
  const calls = [];
  function ask(value, context) {
    return new Promise((resolve, reject) => {
      calls.push({
        value,
        context,
        answer: (result) => act(async () => resolve(result)),
        fail: (error) => act(async () => reject(error)),
      });
    });
  }
  return Object.assign(ask, {
    calls,
    asked: () => calls.map(({ value }) => value),
    last: () => calls.at(-1),
  });
}
