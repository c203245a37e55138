import type { Reading } from '../../values/numbers.js';
import { settingOf } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';

/** How the node's text is written: as the form's is, but in the field's own time zone. */
export function readingOf(node: FieldNode): Reading {
  const { reading } = node.store;
  const timeZone = settingOf(node, 'timeZone');
  return timeZone ? { ...reading, timeZone } : reading;
}
