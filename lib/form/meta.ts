import { isEqual } from '../values/equality.js';
import { getOwn, shallowCopy } from '../values/structure.js';
import { readValue, write } from '../kernel/index.js';
import type { FieldNode, Store } from '../kernel/index.js';
import type { FormOptions } from './types.js';

/** Sets a part of `meta`. That counts as an option however it is set, and so is never an edit. */
export function writeMeta(node: FieldNode, value: unknown): boolean {
  return write(node, value, 'options');
}

export function patchMeta({ meta }: Store, patch: object): void {
  writeMeta(meta, { ...(readValue(meta) as object), ...patch });
}

/** Takes only what changed in the option, so that what `setMeta` wrote stays. */
export function followMeta(store: Store, before: FormOptions): void {
  const { meta } = store.options;
  if (meta === before.meta) return;
  const next = shallowCopy(readValue(store.meta));
  for (const key of Object.keys({ ...before.meta, ...meta })) {
    if (!meta || !Object.hasOwn(meta, key)) delete next[key];
    else if (!isEqual(meta[key], getOwn(before.meta, key))) next[key] = meta[key];
  }
  writeMeta(store.meta, next);
}
