/** In development: fields that cannot work as they are written. */
import { isObject, isStructure } from '../../values/structure.js';
import { closest, pathOf } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { warnOnce } from '../../form/warn-once.js';

/** No path leads into an instance of a class, so a field in one would show blank. */
export function warnOfInstance(node: FieldNode): void {
  const holder = closest(node.parent, ({ value }) => isObject(value) && !isStructure(value));
  if (!holder) return;
  const { name } = (holder.value as object).constructor;
  warnOnce(
    node.store,
    `instance ${name}`,
    `"${pathOf(node)}" can be neither shown nor edited, as "${pathOf(holder)}" is an instance of ${name}. Give the form a plain object there, such as { ...row }.`,
  );
}
