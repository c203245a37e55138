/** `disabled` and `readOnly`, as a form or a group hands them down. */
import type { Store } from '../../kernel/index.js';
import type { Scope } from '../context.js';
import { hostOf } from '../host/index.js';
import type { Props } from '../merge-props.js';
import type { Position } from '../subscription/index.js';

export function lockIn(scope: Scope): Scope | undefined {
  return scope.isDisabled || scope.isReadOnly ? scope : undefined;
}

/** The form's own scope, from the options being rendered and those of its provider. */
export function formScope(store: Store): Scope {
  const { options } = hostOf(store);
  const provided = store.providedOptions;
  return {
    node: store.root,
    isDisabled: !!(provided?.disabled ?? options.disabled),
    isReadOnly: !!(provided?.readOnly ?? options.readOnly),
  };
}

/** For a field with no provider, which no context tells of a change. */
export function formLocks({ node: { store } }: Position): string {
  return `${store.options.disabled} ${store.options.readOnly}`;
}

/** As in HTML, a field cannot undo what is around it. */
export function withLock(options: object, { isDisabled, isReadOnly }: Scope): Props {
  return {
    ...options,
    ...(isDisabled && { disabled: true }),
    ...(isReadOnly && { readOnly: true }),
  };
}

/** The props that lock an input with these props. Where HTML has no `readonly`, ARIA may. */
export function lockProps(lock: Scope, { type, as }: Props): Props {
  const props = withLock({}, lock);
  if (lock.isReadOnly && (type === 'checkbox' || as === 'select')) props['aria-readonly'] = true;
  return props;
}
