import { Validator } from 'formkeel/core';

/** Validates one value under the name `field`. */
export function check(definition, value, options = {}) {
  return new Validator({ field: definition }, options).validateSync({ field: value });
}

/** The names of the rules that one value fails. */
export function failedRules(definition, value, options = {}) {
  return check(definition, value, options).issues.map(({ rule }) => rule);
}

/** Each issue as `path:rule`. */
export function faults({ issues }) {
  return issues.map(({ path, rule }) => `${path}:${rule}`);
}

/** FormData from `[name, value]` pairs, or from an object of single values. */
export function formData(entries) {
  const data = new FormData();
  for (const [name, value] of Array.isArray(entries) ? entries : Object.entries(entries)) {
    data.append(name, value);
  }
  return data;
}

export function file(name, type = 'text/plain', size = 3) {
  return new File([new Uint8Array(size)], name, { type });
}

/** Freezes plain structure, so that any write to it throws. */
export function frozen(value) {
  if (Array.isArray(value) || value?.constructor === Object) {
    Object.values(value).forEach(frozen);
    Object.freeze(value);
  }
  return value;
}

/** The reason a promise rejects with; throws when it resolves. */
export function rejection(promise) {
  return promise.then(
    () => {
      throw new Error('Expected the promise to reject');
    },
    (reason) => reason,
  );
}
