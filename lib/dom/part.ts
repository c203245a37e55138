import { markChanged, refreshInputs, walk } from '../kernel/index.js';
import type { Part } from '../kernel/index.js';
import { beforeMove } from './form-element.js';
import { blankIn } from './kinds/blank.js';
import { awaitNewNames } from './plain-inputs.js';
import { scanForm } from './scan.js';
import { takeInput } from './take-input.js';

export const pagePart: Part = {
  blankIn,
  initStore(store) {
    store.page = {
      form: undefined,
      plainInputs: new Map(),
      listening: undefined,
      pressed: undefined,
    };
  },
  collectInput: scanForm,
  beforeMove,
  onMove: awaitNewNames,
  onRetire: awaitNewNames,
  onLocale({ root }) {
    walk(root, (node) => {
      const { typed, value } = node;
      if (node.bindings.length) markChanged(node);
      if (!typed && (value instanceof Date || typeof value === 'number')) {
        refreshInputs(node, false);
      }
      if (typed?.problem?.wording?.startsWith('ambiguous')) takeInput(node, { value: typed.text });
    });
  },
};
