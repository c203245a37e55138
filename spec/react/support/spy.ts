/** A function that records the arguments of its calls. */
export function spy(implementation = () => undefined) {
  const calls = [];
  function recorded(...args) {
    calls.push(args);
    return implementation(...args);
  }
  return Object.assign(recorded, { calls });
}

/** The first argument of a spy's latest call. */
export const latest = (recorded) => recorded.calls.at(-1)[0];
