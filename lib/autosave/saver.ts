import { mistake } from '../values/mistake.js';
import { listen, nextChange, readValue } from '../kernel/index.js';
import type { Store } from '../kernel/index.js';
import {
  hasEdits,
  isDirty,
  onLeavingRecord,
  recordOptions,
  withdrawnRecord,
} from '../form/baseline/index.js';
import { collectInput } from '../form/host.js';
import { report } from '../form/options.js';
import { isFailing } from '../form/rules/index.js';
import { hasFailed, isSubmitting, leaveSaveBehind } from '../form/submit/index.js';
import {
  collectFields,
  onLeavingPage,
  readPress,
  requestFor,
  scanForm,
  takeEveryEdit,
} from '../dom/index.js';
import type { Press } from '../dom/index.js';
import { RETRY_DELAYS, attemptSave } from './attempt.js';
import { prepareLastSave } from './last-save.js';
import type { AutosaveOptions, AutosaveStatus } from './types.js';

const DEFAULT_DELAY = 1000;

/** The rules of a step's fields have gone with them, so a submit would not notice. */
function hidesFailure({ page }: Store): boolean {
  return !!page.pager?.hidesFailure();
}

/** Saves one form's edits. */
export class Saver {
  #delay: number | undefined;
  readonly #store: Store;
  /** The form's count of edits, as last seen. */
  #edits = 0;
  /** There is an edit that no save has taken or had refused. */
  #isDue = false;
  #retries = 0;
  /** The form's record had been withdrawn, as last seen. */
  #wasWithdrawn = false;
  /** The page as of the last edit. When the record changes, its hidden inputs already have. */
  #press: Press | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The saves that have been asked for, which run one after another. */
  #queue: Promise<unknown> | undefined;
  /** What `stop` has to undo. Unset while stopped. */
  #undo: (() => void)[] | undefined;

  constructor(store: Store) {
    this.#store = store;
  }

  readonly subscribe = (listener: () => void): (() => void) => listen(this.#store, listener);

  readonly status = (): AutosaveStatus => {
    const store = this.#store;
    const { phase, lastSent, isKeptBusy } = store.submit;
    if (phase === 'handedOver' || isKeptBusy) return 'saving';
    if (!isDirty(store.root)) return 'saved';
    if (isFailing(store.root) || hidesFailure(store)) return 'invalid';
    if (!hasFailed(store) || !lastSent) return 'unsaved';
    if (store.submit.error !== undefined) return 'failed';
    return this.#isDue ? 'unsaved' : 'invalid';
  };

  readonly error = (): unknown =>
    this.status() === 'failed' ? this.#store.submit.error : undefined;

  readonly flush = async (): Promise<boolean> => {
    collectInput(this.#store);
    this.#retries = 0;
    await this.#requestSave();
    return this.status() === 'saved';
  };

  configure({ delay }: AutosaveOptions): void {
    this.#delay = delay;
  }

  /** React calls it with `null` while the fields still have their rules and the page its inputs. */
  readonly attach = (isShown: boolean | null): void => (isShown ? this.#start() : this.#stop());

  #start(): void {
    const store = this.#store;
    this.#edits = store.submit.edits;
    this.#isDue = hasEdits(store.root);
    this.#undo = [
      listen(store, this.#onChange),
      takeEveryEdit(store),
      onLeavingRecord(store, () => this.#handOff(() => true)),
      onLeavingPage(() => void this.flush()),
    ];
    if (this.#isDue) this.#noteEdit();
  }

  #stop(): void {
    for (const undo of this.#undo ?? []) undo();
    this.#undo = undefined;
    // StrictMode and Fast Refresh start it again at once.
    this.#handOff(() => !this.#undo);
  }

  /** Leaves the last edit to a copy of the form. */
  #handOff(isStillWanted: () => boolean): void {
    const store = this.#store;
    clearTimeout(this.#timer);
    const isOwed = this.#press && (this.#isDue || store.submit.current?.request.isQuiet);
    this.#isDue = false;
    if (!isOwed || hidesFailure(store)) return;
    const save = prepareLastSave(store, this.#press!);
    const before = this.#queue;
    // Not at once, as this is the middle of a commit.
    const ended = this.#enqueue(async () => {
      await before;
      await save(isStillWanted());
    });
    if (this.#undo) leaveSaveBehind(store, readValue(store.root), ended);
  }

  readonly #onChange = (): void => {
    const { submit, root } = this.#store;
    const isWithdrawn = !!withdrawnRecord(this.#store);
    // The same record is back, and the form knows nothing of how its copy's save went.
    const isBack = this.#wasWithdrawn && !isWithdrawn && hasEdits(root) && !submit.current;
    this.#wasWithdrawn = isWithdrawn;
    if (submit.edits !== this.#edits || isBack) {
      this.#edits = submit.edits;
      this.#noteEdit();
    }
    // A reset has taken the edit away, or a submit has saved it.
    if (!hasEdits(root)) this.#isDue = false;
  };

  #noteEdit(): void {
    const isFirst = !this.#isDue;
    this.#isDue = true;
    this.#retries = 0;
    this.#wait(this.#delay ?? DEFAULT_DELAY);
    void this.#notePage();
    // A last save has no page to look at, so what a select shows unasked is taken beforehand.
    if (isFirst) collectFields(this.#store.root, 'validate');
  }

  /** Reads the page now, and again once React has drawn the edit, which it does in a microtask. */
  async #notePage(): Promise<void> {
    const store = this.#store;
    const press = (this.#press = readPress(store, undefined));
    if (!press.page) return;
    await Promise.resolve().then();
    const isCurrent =
      this.#undo && this.#press === press && store.baseline.records === press.records;
    if (isCurrent) this.#press = readPress(store, undefined);
  }

  #wait(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#requestSave(), delay);
  }

  /** Runs `task` after those before it; at once if there are none, as a closing page will not wait. */
  #enqueue(task: () => Promise<void>): Promise<unknown> {
    const queue = (this.#queue?.then(task) ?? task())
      .catch((error: unknown) => report(this.#store, error))
      .then(() => {
        if (this.#queue === queue) this.#queue = undefined;
      });
    return (this.#queue = queue);
  }

  #requestSave(): Promise<unknown> {
    const { records } = this.#store.baseline;
    return this.#enqueue(() => this.#save(records));
  }

  /** `records` says which record the save was asked for. */
  async #save(records: number): Promise<void> {
    const store = this.#store;
    while (isSubmitting(store) && this.#undo && !store.isStopped) await nextChange(store);
    const isCurrent = (): boolean => !!this.#undo && store.baseline.records === records;
    if (!this.#isDue || !isCurrent() || !isDirty(store.root) || hidesFailure(store)) return;
    // While the next record loads, the form's own handlers may already be that one's.
    if (recordOptions(store) !== store.options) return this.#handOff(() => true);
    clearTimeout(this.#timer);
    scanForm(store);
    const press = readPress(store, undefined);
    if (typeof press.action === 'string') {
      mistake(
        'useAutosave cannot post to a URL, which would leave the page.',
        'Save in "onSubmit".',
      );
    }
    this.#isDue = false;
    const isWorthRetrying = await attemptSave(store, requestFor(store, press));
    if (!isCurrent() || this.#isDue) return;
    // An edit that is not valid may become so by a change of the rules, in time for `flush`.
    this.#isDue =
      hasEdits(store.root) &&
      (isWorthRetrying || isFailing(store.root) || !store.submit.lastSent?.isRefused);
    const delay = isWorthRetrying && RETRY_DELAYS[this.#retries++];
    if (delay) this.#wait(delay);
  }
}
