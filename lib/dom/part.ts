import { markChanged, walk } from '../kernel/index.js';
import type { Part } from '../kernel/index.js';
import { showAnew } from '../form/entry/index.js';
import { beforeMove } from './form-element.js';
import { blankIn } from './kinds/blank.js';
import { attributeWatcher, awaitRedraw } from './plain/changes.js';
import { awaitNewNames } from './plain/bindings.js';
import { scanForm } from './plain/scan.js';
import { takeInput } from './take-input.js';

export const pagePart: Part = {
  blankIn,
  initStore(store) {
    store.page = {
      form: undefined,
      plainInputs: new Map(),
      watchAttributes: attributeWatcher(store),
      departed: [],
      movedInputs: new Set(),
      justWritten: new Set(),
      writeCount: 0,
      listening: undefined,
      pressed: undefined,
    };
  },
  collectInput: scanForm,
  onWrite: awaitRedraw,
  beforeMove,
  onMove: awaitNewNames,
  onRetire: awaitNewNames,
  onLocale({ root }) {
    walk(root, (node) => {
      const { typed } = node;
      if (node.bindings.length) markChanged(node);
      if (typed?.problem?.wording?.startsWith('ambiguous')) takeInput(node, { value: typed.text });
      else showAnew(node);
    });
  },
};
