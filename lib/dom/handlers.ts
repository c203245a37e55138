/** The actions that take an event from the page. */
import { mistake } from '../values/mistake.js';
import { parsePath } from '../values/path.js';
import { isObject } from '../values/structure.js';
import { batch, nodeAt, revive } from '../kernel/index.js';
import type { FieldNode, Store } from '../kernel/index.js';
import { nodesAt } from '../form/actions.js';
import type { PageHandlerName } from '../form/actions.js';
import { resetNodes } from '../form/baseline/index.js';
import { leave } from '../form/errors/index.js';
import { isEvent, unlessEvent } from '../form/events.js';
import type { EventLike } from '../form/events.js';
import { warnOfResetValues } from '../form/habits.js';
import type { ResetOptions, SubmitOptions } from '../form/types.js';
import { inputOf, isButton, isFromInnerForm } from './elements.js';
import type { InputLike } from './elements.js';
import { ownerOf } from './owners.js';
import { staysInField } from './page-events.js';
import { connectDrivenInput, noteInputs } from './plain/bindings.js';
import { isRowOfName } from './posting/names.js';
import { handleSubmit, preventUnlessChange } from './posting/submit-events.js';
import { scanForm } from './plain/scan.js';
import { takeInput } from './take-input.js';

/** The node that a plain input's event is about, with the input's rules in force. */
function nodeForEvent(store: Store, input: InputLike | undefined): FieldNode {
  const name = input?.name || input?.id;
  if (!name) {
    mistake(
      'The input has no name.',
      process.env.NODE_ENV !== 'production' &&
        'changeHandler and blurHandler need an event from an input with a "name" or an "id". For a widget, use hook(path) or setValue(path, value).',
    );
  }
  const { page } = store;
  if ((name.endsWith('[]') || page.movedInputs.has(input)) && !page.plainInputs.has(input)) {
    // Which row it is depends on the inputs before it.
    page.form ??= (input as HTMLInputElement).form;
    scanForm(store, 'change', true);
  }
  const known = page.plainInputs.get(input)?.node;
  const isRow =
    known && (isRowOfName(input, known) || (page.movedInputs.has(input) && !!page.form));
  const node = isRow ? known : nodeAt(store.root, parsePath(name.replace(/\[\]$/, '')));
  connectDrivenInput(input, node);
  return node;
}

function handleChange(store: Store, event: EventLike): void {
  const input = isObject(event) ? inputOf(event) : undefined;
  // A handler on the `<form>` also hears the inputs that have handlers of their own.
  if (input && ownerOf(input) && event.currentTarget !== input) return;
  const node = revive(nodeForEvent(store, input));
  takeInput(node, input!);
  noteInputs(node);
}

function handleBlur(store: Store, eventOrPath: EventLike | string): void {
  const isPath = typeof eventOrPath === 'string';
  const input = isPath ? undefined : (eventOrPath?.target as InputLike | undefined);
  // A handler on the `<form>` also hears its buttons.
  const isBystander = !isPath && eventOrPath?.currentTarget && eventOrPath.currentTarget !== input;
  if (isBystander && (!(input?.name || input?.id) || isButton(input))) {
    return;
  }
  if (isBystander && ownerOf(input!)) return;
  const node = isPath ? nodeAt(store.root, parsePath(eventOrPath)) : nodeForEvent(store, input);
  if (!isPath && staysInField(node, eventOrPath)) return;
  // Between no text and text that the browser cannot read, React reports no change.
  if (input?.validity && (input.validity.badInput || node.typed?.problem)) takeInput(node, input);
  batch(store, () => leave(revive(node)));
}

function handleReset(store: Store, given: ResetOptions | undefined): void {
  if (isEvent(given)) {
    if (isFromInnerForm(given)) return;
    // The browser's own reset would come after ours, and put back what the HTML first said.
    preventUnlessChange(given);
  }
  const options: ResetOptions | undefined = unlessEvent(given);
  if (process.env.NODE_ENV !== 'production') warnOfResetValues(store, options);
  resetNodes(store, nodesAt(store, options?.fields), options);
}

export function createHandlers(store: Store): Record<PageHandlerName, unknown> {
  return {
    submitHandler: (event?: unknown) => handleSubmit(store, event),
    submit: (options?: SubmitOptions) => handleSubmit(store, options, unlessEvent(options)),
    changeHandler: (event: EventLike) => handleChange(store, event),
    blurHandler: (eventOrPath: EventLike | string) => handleBlur(store, eventOrPath),
    reset: (options?: ResetOptions) => handleReset(store, options),
  };
}
