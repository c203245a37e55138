/** Takes from the plain inputs what no event has told of. */
import { isEmpty } from '../../values/equality.js';
import { batch, readValue } from '../../kernel/index.js';
import type { FieldNode, Store } from '../../kernel/index.js';
import type { Occasion } from '../../form/host.js';
import type { InputLike } from '../elements.js';
import { collectFields } from '../owners.js';
import type { PlainBinding } from '../state.js';
import { settleInput } from '../take-input.js';
import { connectPlainInput, dropRemovedInputs, hasUnreadEdit, noteShown } from './bindings.js';
import { inputsInForm, visitPlaces } from './places.js';
import { reconcile } from './reconcile.js';

type Found = [InputLike, PlainBinding][];

/** `find` runs in the same batch as the reading, so that no rule sees the page half read. */
function read(store: Store, occasion: Occasion, find: (found: Found) => void): void {
  const found: Found = [];
  batch(store, () => {
    find(found);
    for (const [input, binding] of found) reconcile(input, binding);
  });
  // By now the inputs' own defaults have been filled in.
  batch(store, () => {
    for (const [input, binding] of found) {
      noteShown(input, binding);
      if (occasion !== 'change') {
        settleInput(binding.node, input, readValue(binding.node), { occasion });
      }
    }
  });
}

/** `first` is done in the same batch. */
export function scanPlainInputs(
  store: Store,
  occasion: Occasion,
  first: () => void,
  movesRows = occasion !== 'change',
): void {
  read(store, occasion, (found) => {
    first();
    visitPlaces(store, inputsInForm(store), movesRows, (input, node) => {
      found.push([input, connectPlainInput(input, node)]);
    });
  });
}

/** An input with text of its own may be renamed again and again, so that is left to a submit. */
function isDueAtOnce(input: InputLike, binding: PlainBinding, node: FieldNode): boolean {
  if (binding.name === input.name) return true;
  return !hasUnreadEdit(input, binding) && (!!binding.isDriven || !isEmpty(readValue(node)));
}

/** For when known inputs may have other rules or fields. It leaves the text of the others unread. */
export function followPlainInputs(store: Store): void {
  const { page } = store;
  if (store.isStopped || !page.plainInputs.size) return;
  read(store, 'change', (found) => {
    dropRemovedInputs(store);
    const inputs = page.form ? inputsInForm(store) : [...page.plainInputs.keys()];
    visitPlaces(store, inputs, false, (input, node) => {
      const binding = page.plainInputs.get(input);
      if (binding?.node === node) connectPlainInput(input, node);
      else if (binding && isDueAtOnce(input, binding, node)) {
        found.push([input, connectPlainInput(input, node)]);
      }
    });
  });
}

/** Takes in what the page shows. */
export function scanForm(store: Store, occasion: Occasion = 'submit', movesRows?: boolean): void {
  dropRemovedInputs(store);
  // A form that nothing renders has no inputs, and one that has yet to mount must not be started.
  if (!store.page.form && !(store.host && store.isStarted)) return;
  scanPlainInputs(store, occasion, () => collectFields(store.root, occasion), movesRows);
}
