import type { Part } from '../../kernel/index.js';
import { forgetText, keepText } from './text.js';

export const entryPart: Part = {
  initNode(node) {
    node.typed = undefined;
  },
  onEntry(node) {
    node.store.lastTyped = node;
  },
  onChange(node) {
    if (node.typed) keepText(node, undefined);
  },
  onReset: forgetText,
  onClear: forgetText,
  needs: (node) => !!node.typed,
};
