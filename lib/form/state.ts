/** The state of a whole form. Each part is built when read, and keeps its identity until it changes. */
import { typeNameOf } from '../values/convert.js';
import { reuse } from '../values/equality.js';
import { joinPath } from '../values/path.js';
import type { LooseValues } from '../values/path-types.js';
import { getOwn, keysOf } from '../values/structure.js';
import { readValue } from '../kernel/index.js';
import type { Store } from '../kernel/index.js';
import { dirtyFieldsOf, isDirty } from './baseline/index.js';
import { shownState, touchesOf } from './errors/index.js';
import { isValid, isValidating } from './rules/index.js';
import { isSubmitted, isSubmitting } from './submit/index.js';
import type { FormState } from './types.js';

type Types = FormState['types'];

const typesByValues = new WeakMap<object, Types>();
const lastTypes = new WeakMap<Store, Types>();

function addTypes(types: Types, group: unknown, path: string, outer: unknown[] = []): Types {
  // A value may refer back to itself.
  if (outer.includes(group)) return types;
  outer.push(group);
  for (const key of keysOf(group)) {
    const [value, at] = [getOwn(group, key), joinPath(path, key)];
    if (value !== undefined) types[at] = typeNameOf(value);
    addTypes(types, value, at, outer);
  }
  outer.pop();
  return types;
}

function typesOf(store: Store, values: LooseValues): Types {
  const types = typesByValues.get(values) ?? reuse(lastTypes.get(store), addTypes({}, values, ''));
  typesByValues.set(values, types);
  lastTypes.set(store, types);
  return types;
}

export function valuesOf(store: Store): LooseValues {
  // The root always holds an object.
  return readValue(store.root) as LooseValues;
}

export const FORM_STATE: { [Name in keyof FormState]: (store: Store) => FormState[Name] } = {
  values: valuesOf,
  meta: (store) => readValue(store.meta) as LooseValues,
  errors: (store) => shownState(store).errors,
  warnings: (store) => shownState(store).warnings,
  error: (store) => store.root.shown.issues[0]?.message,
  issues: (store) => shownState(store).issues,
  errorCount: (store) => shownState(store).issues.length,
  touches: touchesOf,
  dirtyFields: dirtyFieldsOf,
  types: (store) => typesOf(store, valuesOf(store)),
  isValid: (store) => isValid(store.root),
  isDirty: (store) => isDirty(store.root),
  isValidating: (store) => isValidating(store.root),
  isSubmitting,
  isSubmitted,
  submitCount: (store) => store.submit.count,
  submitError: (store) => store.submit.error,
};

/** The state as a plain object: `previous` if nothing in it has changed. */
export function readState(store: Store, previous: FormState | undefined): FormState {
  const names = Object.keys(FORM_STATE).filter((name) => name !== 'types') as (keyof FormState)[];
  const entries = names.map((name) => [name, FORM_STATE[name](store)] as const);
  if (previous && entries.every(([name, value]) => Object.is(previous[name], value))) {
    return previous;
  }
  const values = valuesOf(store);
  const state = {
    ...Object.fromEntries(entries),
    get types() {
      return typesOf(store, values);
    },
  };
  return state as FormState;
}
