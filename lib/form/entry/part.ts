import type { Part } from '../../kernel/index.js';
import { forgetText, keepText, showAnew } from './text.js';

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
  onSettings(node, was, next) {
    const isStale = !!node.typed && was.timeZone !== next.timeZone;
    if (isStale) showAnew(node);
    return isStale;
  },
  onReset: forgetText,
  onClear: forgetText,
  needs: (node) => !!node.typed,
};
