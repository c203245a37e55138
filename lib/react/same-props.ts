/** Tells when a component need not render again, although its parent has written its props anew. */
import { isEqual } from '../values/equality.js';
import type { Loose } from '../values/path-types.js';
import { isElement, isObject } from '../values/structure.js';
import type { Props } from './merge-props.js';
import { refOf } from './react.js';

/** Only what would come out the same anyway counts: HTML elements, and memoised components. */
function isSameContent(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) {
    return (
      a.length === b.length &&
      a.every((child, index) => child === b[index] || isSameContent(child, b[index]))
    );
  }
  if (!isElement(a) || !isElement(b) || a.type !== b.type || a.key !== b.key) return false;
  const isPure = typeof a.type === 'string' || (isObject(a.type) && 'compare' in a.type);
  return isPure && refOf(a) === refOf(b) && hasSameProps(a.props as Props, b.props as Props);
}

function isSameProp(name: string, a: unknown, b: unknown): boolean {
  if (name === 'children') return isSameContent(a, b);
  return (name === 'rules' || name === 'errorMessages') && isEqual(a, b);
}

export function hasSameProps(a: Record<string, Loose>, b: Record<string, Loose>): boolean {
  for (const name in b) {
    if (a[name] !== b[name] && !isSameProp(name, a[name], b[name])) return false;
  }
  for (const name in a) if (b[name] === undefined && a[name] !== undefined) return false;
  return true;
}
