import type { FieldNode } from '../../kernel/index.js';
import { baselineOf } from '../../form/baseline/index.js';
import type { InputLike } from '../elements.js';
import { readingWith } from './choices.js';
import type { InputKind } from './input-kind.js';
import { OTHER } from './text.js';

function readFiles({ files, multiple }: InputLike, node: FieldNode): unknown {
  // Cancelling the dialog empties the input, which is then as it was at the start.
  if (!files?.length) return baselineOf(node);
  return multiple ? Array.from(files) : files[0];
}

export const FILE: InputKind = {
  ...OTHER,
  prop: undefined,
  ruleAttributes: ['accept'],
  blank: ({ multiple }) => (multiple ? [] : undefined),
  read: readingWith(readFiles),
  // No script can choose a file.
  write: (input) => void (input.value = ''),
};
