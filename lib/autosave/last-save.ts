'use client';
/**
 * Saves the last edit of a form that is unmounting, or going on to another record. By the time that
 * it can be sent the form has other values, rules and handlers, so a copy of the form does it.
 */
import { startTransition } from 'react';
import { assumeBlank } from '../form/rules/index.js';
import type { FormOptions } from '../form/types.js';
import { differs } from '../values/equality.js';
import type { Keys } from '../values/path.js';
import type { LooseValues } from '../values/path-types.js';
import {
  batch,
  bind,
  keysTo,
  listen,
  nodeAt,
  readValue,
  stopStore,
  walk,
  write,
} from '../kernel/index.js';
import type { Binding, FieldNode, Store } from '../kernel/index.js';
import { createStore } from '../form/assemble.js';
import {
  comparedWith,
  initialOf,
  markSaved,
  recordIdOf,
  recordOptions,
} from '../form/baseline/index.js';
import { keepText } from '../form/entry/index.js';
import type { TypedText } from '../form/entry/index.js';
import type { Submission } from '../form/submit/index.js';
import { requestFor } from '../dom/index.js';
import type { Press } from '../dom/index.js';
import { RETRY_DELAYS, attemptSave } from './attempt.js';

interface FieldCopy {
  keys: Keys;
  bindings: Binding[];
  typed: TypedText | undefined;
  /** The blank that its untouched input stands for. */
  blank: unknown;
}

interface Overtaking {
  hasHappened(): Promise<boolean>;
  stop(): void;
}

/** The options that tell of the form on the page, or listen to it. A copy takes all the others. */
const STATE_OPTIONS: FormOptions = {
  values: undefined,
  onChange: undefined,
  errors: undefined,
  defaultErrors: undefined,
  defaultTouches: undefined,
};

function copyFields(root: FieldNode): FieldCopy[] {
  const fields: FieldCopy[] = [];
  walk(root, (node) => {
    const bindings = node.bindings.map(({ kind, settings }) => ({
      kind,
      settings,
      inputs: () => [],
    }));
    const { typed, blankShown: blank } = node;
    if (bindings.length || blank !== undefined) {
      fields.push({ keys: keysTo(node), bindings, typed, blank });
    }
  });
  return fields;
}

/** Outside a transition, React warns of a call of `useActionState`'s action. */
function inTransition(action: (data: FormData) => unknown): (data: FormData) => unknown {
  return (data) => {
    let result: unknown;
    startTransition(() => void (result = action(data)));
    return result;
  };
}

/** The user may come back to the record `id` and save it by hand. That must not be overwritten. */
function watchForSaves(store: Store, id: unknown): Overtaking {
  const before = store.submit.lastSent;
  const later = new Set<Submission>();
  const note = (): void => {
    const sent = store.submit.lastSent;
    if (sent && sent !== before && recordIdOf(sent.save!.values) === id) later.add(sent);
  };
  return {
    stop: listen(store, note),
    async hasHappened() {
      note();
      // One that is under way may yet fail.
      for (const sent of later) if ((await sent.result) && !sent.isRefused) return true;
      return false;
    },
  };
}

/** Notes all that the save needs, as it is now. Gives a function that makes it, or drops it. */
export function prepareLastSave(store: Store, press: Press): (isWanted: boolean) => Promise<void> {
  const { root } = store;
  const options = recordOptions(store);
  const { action } = options;
  const values = readValue(root);
  const fields = copyFields(root);
  const saving = store.submit.current;
  const comparison = comparedWith(store);
  const copy = createStore({
    ...options,
    ...STATE_OPTIONS,
    defaultValues: initialOf(root) as LooseValues,
    meta: readValue(store.meta) as LooseValues,
    action: typeof action === 'function' ? inTransition(action) : undefined,
  });

  const overtaking = watchForSaves(store, recordIdOf(values));

  const save = async (): Promise<void> => {
    const isSaved = saving?.save && (await saving.result);
    const saved = isSaved ? saving.save!.values : comparison;
    if (!differs(values, saved)) return;
    batch(copy, () => {
      write(copy.root, saved, 'options');
      markSaved(copy.root);
      write(copy.root, values, 'code');
      for (const { keys, bindings, typed, blank } of fields) {
        const node = nodeAt(copy.root, keys);
        for (const binding of bindings) bind(node, binding);
        if (typed) keepText(node, typed);
        assumeBlank(node, blank);
      }
    });
    const request = requestFor(copy, { ...press, records: copy.baseline.records });
    for (const delay of [...RETRY_DELAYS, undefined]) {
      if ((await overtaking.hasHappened()) || !(await attemptSave(copy, request)) || !delay) break;
      await new Promise((resolve) => setTimeout(resolve, delay));
    }
    stopStore(copy);
  };
  return async (isWanted) => {
    try {
      if (isWanted) await save();
    } finally {
      overtaking.stop();
    }
  };
}
