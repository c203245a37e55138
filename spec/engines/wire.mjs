/** Carries values between Node and the page, with those that JSON would lose. Runs on both sides. */

const revivers = {
  undefined: () => undefined,
  number: Number,
  bigint: BigInt,
  Date: (time) => new Date(Number(time)),
  RegExp: ([source, flags]) => new RegExp(source, flags),
  Array: (items) => items.map(revive),
  Object: (entries) => Object.fromEntries(entries.map(([key, item]) => [key, revive(item)])),
  plain: (value) => value,
};

const revive = ([kind, content]) => revivers[kind](content);

function tag(value) {
  const kind = typeof value;
  if (kind === 'undefined' || kind === 'function') return ['undefined'];
  if (kind === 'number' || kind === 'bigint') {
    return [kind, Object.is(value, -0) ? '-0' : `${value}`];
  }
  if (kind !== 'object' || value === null) return ['plain', value];
  if (value instanceof Date) return ['Date', `${value.getTime()}`];
  if (value instanceof RegExp) return ['RegExp', [value.source, value.flags]];
  if (Array.isArray(value)) return ['Array', Array.from(value, tag)];
  return ['Object', Object.entries(value).map(([key, item]) => [key, tag(item)])];
}

export const encode = (value) => JSON.stringify(tag(value));
export const decode = (text) => revive(JSON.parse(text));
