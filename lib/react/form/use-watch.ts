'use client';
import { reuse } from '../../values/equality.js';
import { parsePath } from '../../values/path.js';
import type { Keys } from '../../values/path.js';
import type { Loose, LooseValues, Path, ValueAt } from '../../values/path-types.js';
import { rowsOf } from '../../values/structure.js';
import { NONE, View, readValue, readValueAt } from '../../kernel/index.js';
import type { FormActions, FormState } from '../../form/types.js';
import { useScope } from '../context.js';
import { warnOfRelativeWatch } from '../habits.js';
import { Watcher, useCommit, useWatcher } from '../subscription/index.js';
import type { Position } from '../subscription/index.js';
import { stateMembers } from './form-view.js';

interface Watched extends Position {
  selector: ((state: FormState) => unknown) | undefined;
  paths: readonly Keys[] | undefined;
  /** The state as the selector last saw it, and what it made of that. */
  state?: View<Position>;
  result: unknown;
}

const STATE_MEMBERS = /* @__PURE__ */ stateMembers();

function select(watched: Watched): unknown {
  const { selector, node } = watched;
  if (watched.paths) {
    const values = watched.paths.map((keys) => readValueAt(node, keys));
    const last = rowsOf(watched.result);
    const isSame =
      last === watched.result &&
      last.length === values.length &&
      values.every((value, index) => Object.is(value, last[index]));
    return isSame ? last : (watched.result = values);
  }
  if (!selector) return readValue(node);
  if (watched.state?.isStale() ?? true) {
    const view = new View<Position>(watched, STATE_MEMBERS);
    const state = view.expose<FormState>();
    const result = selector(state);
    watched.result = reuse(watched.result, result === state ? { ...state } : result);
    watched.state = view;
  }
  return watched.result;
}

class SelectionWatcher extends Watcher<Watched> {
  override notify(): void {
    try {
      super.notify();
    } catch {
      // The selector may be for a row that is about to unmount. If not, it throws again in render.
      this.rerender();
    }
  }
}

/**
 * Follows the value at a path from the root, those at a list of paths, or whatever a selector picks from the form's state.
 * Pass `form` to use it outside the `<Form>`, or to have it typed.
 *
 * @example
 * const plan = useWatch('plan');
 * const count = useWatch((state) => state.values.items.length);
 */
export function useWatch<Values, Name extends string>(
  path: Path<NoInfer<Values>, Name>,
  options: { form: FormActions<Values, Loose> },
): ValueAt<Values, Name>;
export function useWatch<Result, Values = LooseValues>(
  selector: (state: FormState<Values>) => Result,
  options?: { form?: FormActions<Values, Loose> },
): Result;
export function useWatch<Values, const Names extends readonly string[]>(
  paths: { [Index in keyof Names]: Path<NoInfer<Values>, Names[Index]> },
  options: { form: FormActions<Values, Loose> },
): { -readonly [Index in keyof Names]: ValueAt<Values, Names[Index]> };
export function useWatch<Values extends unknown[] = Loose[]>(paths: readonly string[]): Values;
export function useWatch<Value = Loose>(path: string): Value;
export function useWatch(
  target: string | readonly string[] | Watched['selector'],
  options?: { form?: unknown },
): unknown {
  const enclosing = useScope('useWatch', options?.form);
  const scope = enclosing.store.root;
  const watcher = useWatcher(SelectionWatcher);
  const selector = typeof target === 'function' ? target : undefined;
  const paths = Array.isArray(target) ? target.map(parsePath) : undefined;
  const keys = selector || paths ? NONE : parsePath(target);
  if (process.env.NODE_ENV !== 'production') {
    for (const watched of paths ?? [keys]) warnOfRelativeWatch(enclosing, watched);
  }
  const result = watcher.view?.source.result;
  const view = new View<Watched>(
    { scope, keys, node: watcher.find(scope, keys), selector, paths, result },
    {},
  );
  useCommit(watcher, view);
  return view.read(select);
}
