import type { Ref, RefCallback } from 'react';

export type Props = Record<string, unknown>;
type Handler = (...args: unknown[]) => unknown;

/** By both refs: fields may share one of the caller's, and a field's inputs share ours. */
const mergedRefs = new WeakMap<object, WeakMap<object, RefCallback<unknown>>>();

/** One ref that sets both. It keeps its identity while they do, so React does not attach it again. */
function mergeRefs(
  ours: RefCallback<unknown>,
  theirs: NonNullable<Ref<unknown>>,
): RefCallback<unknown> {
  const byOurs = mergedRefs.get(theirs) ?? new WeakMap<object, RefCallback<unknown>>();
  const known = byOurs.get(ours);
  if (known) return known;
  const merged: RefCallback<unknown> = (element) => {
    ours(element);
    if (typeof theirs === 'function') return theirs(element);
    theirs.current = element;
  };
  mergedRefs.set(theirs, byOurs.set(ours, merged));
  return merged;
}

function mergeProp(name: string, ours: unknown, theirs: unknown): unknown {
  if (!ours) return theirs;
  const isMerged = /^(on[A-Z]|ref$|aria-describedby$)/.test(name);
  if (!isMerged || !theirs) return isMerged ? ours : theirs;
  if (name === 'ref') {
    return mergeRefs(ours as RefCallback<unknown>, theirs as RefCallback<unknown>);
  }
  if (typeof ours === 'string') return `${theirs as string} ${ours}`;
  return (...args: unknown[]) => {
    (theirs as Handler)(...args);
    return (ours as Handler)(...args);
  };
}

/** Lays the caller's props over `ours`, in place. Handlers, refs and descriptions add up. */
export function mergeProps(ours: Props, theirs: Props | undefined, leftOut?: Set<string>): Props {
  for (const name in theirs) {
    const prop = leftOut?.has(name) ? undefined : theirs[name];
    if (prop === undefined) continue;
    ours[name] = Object.hasOwn(ours, name) ? mergeProp(name, ours[name], prop) : prop;
  }
  return ours;
}
