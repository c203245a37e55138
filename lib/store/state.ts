/** The state of a whole form. Each part is built when read, and keeps its identity until it changes. */
import { typeNameOf } from '../values/convert.js';
import { reuse } from '../values/equality.js';
import { joinPath } from '../values/path.js';
import type { LooseValues } from '../values/path-types.js';
import { getOwn, keysOf } from '../values/structure.js';
import { firstMessages } from '../validation/index.js';
import { FAILING, TOUCHED, UNDECIDED, VALIDATING, has, walkFlagged } from './flags.js';
import type { FormState } from './form-types.js';
import type { FieldNode, Store } from './model.js';
import { isDirty, readValue } from './read.js';
import { pathOf } from './tree.js';

export function isValid(node: FieldNode): boolean {
  return node.store.isStarted && !has(node, FAILING) && !has(node, UNDECIDED);
}

function nodesShowing(store: Store): FieldNode[] {
  return [...store.showing].sort((a, b) => a.serial - b.serial);
}

/** The nodes that show an error, as opposed to only a warning. */
export function nodesInError(store: Store): FieldNode[] {
  return nodesShowing(store).filter((node) => node.shown.issues.length);
}

function shownState(store: Store): Pick<FormState, 'issues' | 'errors' | 'warnings'> {
  const { built } = store;
  if (store.outdated.delete('issues')) {
    const nodes = nodesShowing(store);
    const issues = nodes.flatMap((node) => node.shown.issues);
    built.issues = reuse(built.issues, issues);
    built.errors = reuse(built.errors, firstMessages(issues));
    built.warnings = reuse(built.warnings, firstMessages(nodes.flatMap((n) => n.shown.warnings)));
  }
  // A new store lists them as outdated, so they have been built by now.
  return built as FormState;
}

function touchesOf(store: Store): FormState['touches'] {
  const { built } = store;
  if (store.outdated.delete('touches')) {
    const touches: FormState['touches'] = {};
    walkFlagged(store.root, TOUCHED, (node) => (touches[pathOf(node)] = true));
    built.touches = reuse(built.touches, touches);
  }
  return built.touches!;
}

const typesByValues = new WeakMap<object, FormState['types']>();

function typesOf(store: Store, values: LooseValues): FormState['types'] {
  const visit = (types: FormState['types'], group: unknown, path: string): FormState['types'] => {
    for (const key of keysOf(group)) {
      const [value, at] = [getOwn(group, key), joinPath(path, key)];
      if (value !== undefined) types[at] = typeNameOf(value);
      visit(types, value, at);
    }
    return types;
  };
  const types = typesByValues.get(values) ?? reuse(store.built.types, visit({}, values, ''));
  typesByValues.set(values, types);
  return (store.built.types = types);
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
  types: (store) => typesOf(store, valuesOf(store)),
  isValid: (store) => isValid(store.root),
  isDirty: (store) => isDirty(store.root),
  isValidating: (store) => has(store.root, VALIDATING),
  isSubmitting: (store) => !!(store.submission ?? store.isKeptBusy),
  isSubmitted: (store) => store.isSubmitted,
  submitCount: (store) => store.submitCount,
  submitError: (store) => store.submitError,
};

/** The state as a plain object: `previous` if nothing in it has changed. */
export function snapshot(store: Store, previous: FormState | undefined): FormState {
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
