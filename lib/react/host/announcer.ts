/** For `announceErrors`: tells a screen reader of a form's errors, each once and in order. */
import { localePack } from '../../validation/index.js';
import { fieldOf, listen } from '../../kernel/index.js';
import type { FieldNode, Store } from '../../kernel/index.js';
import { nodesInError } from '../../form/errors/index.js';
import {
  focusFirst,
  focusedElement,
  inPageOrder,
  isDomElement,
  memberOf,
  rootOf,
} from '../../dom/index.js';
import { wordsOf } from '../messages.js';
import { LiveRegion } from './live-region.js';

declare module '../../kernel/state.js' {
  interface Binding {
    /** The id of the element that shows its error, if that is drawn. */
    errorId?(): string;
  }
}

/** When a move of the focus and an announcement come close together, Orca drops or reorders one. */
const PAUSE = 400;

function errorElementOf(node: FieldNode): HTMLElement | null | undefined {
  const root = rootOf(node.store.page.form);
  return fieldOf(node)
    .bindings.map((binding) => binding.errorId && root?.getElementById(binding.errorId()))
    .find((element) => element);
}

function errorText(node: FieldNode): string {
  return errorElementOf(node)?.textContent || wordsOf(node.shown.issues[0]?.message);
}

/** Whether the node's error is read out with `control`, when that gets the focus. */
function isReadWith(control: Element | null | undefined, node: FieldNode): boolean {
  const root = rootOf(control);
  const ids = ['aria-describedby', 'aria-errormessage'].flatMap(
    (name) => control?.getAttribute(name)?.split(' ') ?? [],
  );
  return ids.some((id) => root?.getElementById(id)?.textContent.includes(errorText(node)));
}

function countText({ wording, reading }: Store, count: number): string {
  const own = localePack(wording.locale)?.errorCount?.(count, reading.locale);
  return own ?? (count === 1 ? '1 error.' : `${count} errors.`);
}

function summaryTitle({ page: { form } }: Store): string {
  const title = isDomElement(form) && memberOf(form, 'querySelector')('[data-error-summary] > p');
  return title ? `${title.textContent} ` : '';
}

export class Announcer {
  readonly #store: Store;
  readonly #region: LiveRegion;
  readonly #stopListening: () => void;
  /** The errors that were showing when the form was last looked at. */
  #known: Map<FieldNode, string>;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(store: Store, page: Document) {
    this.#store = store;
    this.#region = new LiveRegion(page);
    this.#region.placeBy(store);
    this.#known = this.#showing();
    this.#stopListening = listen(store, () => this.#afterChange());
  }

  stop(): void {
    this.#stopListening();
    clearTimeout(this.#timer);
    this.#region.remove();
  }

  /** How many errors there are, and then the first: by focusing its field, or else in words. */
  announceFailure(): void {
    const store = this.#store;
    const { size } = (this.#known = this.#showing());
    if (!size) return;
    const before = focusedElement(store);
    this.#region.say(summaryTitle(store) + countText(store, size));
    this.#later(() => {
      const nodes = [...(this.#known = this.#showing()).keys()];
      const current = focusedElement(store);
      // Someone who has moved on meanwhile is not called back.
      const hasMovedOn = current !== before && !!current?.matches('input,select,textarea');
      const focused =
        store.options.focusOnError === false || hasMovedOn ? undefined : focusFirst(nodes);
      const first = focused ?? inPageOrder(nodes)[0]?.[0];
      if (first && !this.#hasFocusBrought(first, current)) this.#region.say(errorText(first));
    });
  }

  #showing(): Map<FieldNode, string> {
    return new Map(nodesInError(this.#store).map((node) => [node, errorText(node)]));
  }

  #hasFocusBrought(node: FieldNode, before: unknown): boolean {
    const focused = focusedElement(this.#store);
    return focused !== before && isReadWith(focused, node);
  }

  #later(task: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      task();
    }, PAUSE);
  }

  /** Waits for the render, and for wherever the focus is on its way to. */
  #afterChange(): void {
    const store = this.#store;
    this.#region.placeBy(store);
    if (this.#timer !== undefined || !(this.#known.size || store.errors.showing.size)) return;
    const before = focusedElement(store);
    this.#later(() => {
      // The end of a submit tells of all that it found.
      if (store.submit.current) return;
      const known = this.#known;
      this.#known = this.#showing();
      const added = [...this.#known].flatMap(([node, text]) =>
        known.get(node) === text ? [] : [node],
      );
      const [first] = inPageOrder(added)[0] ?? [];
      const count = added.length > 1 ? countText(store, added.length) : '';
      const error = first && !this.#hasFocusBrought(first, before) ? errorText(first) : '';
      if (count || error) this.#region.say(`${count} ${error}`.trim());
    });
  }
}
