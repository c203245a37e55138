import { isEqual } from '../values/equality.js';
import { listen } from '../kernel/index.js';
import type { Store } from '../kernel/index.js';
import { initialOf, onLeavingRecord, recordIdOf } from '../form/baseline/index.js';
import { report } from '../form/options.js';
import { hasFailed, isSubmitted } from '../form/submit/index.js';
import type { Submission } from '../form/submit/index.js';
import { onLeavingPage, secretsOf } from '../dom/index.js';
import { changedMeta, unsentValues } from './collect.js';
import type { Change, Changes } from './record.js';
import { leavesOutId } from './record-keys.js';
import { fillGaps, gapsIn, restore, takeBack } from './restore.js';
import type { Gap } from './restore.js';
import { Slot } from './slot.js';
import { banFor } from './storable.js';
import type { DraftOptions } from './types.js';

/** Storage is synchronous, so a burst of typing is saved in one go, at most this many ms later. */
const SAVE_DELAY = 250;

/** By key, the submits that have outlived their form. Each resolves to whether it succeeded. */
const lingering = new Map<string, Promise<boolean>>();

/** Keeps one form's draft under one key. */
export class DraftKeeper {
  readonly #store: Store;
  readonly #key: string;
  readonly #slot: Slot;
  readonly #listeners = new Set<() => void>();
  #options: Omit<DraftOptions, 'key'> = {};
  #restored: Changes | undefined;
  #gaps: Gap[] = [];
  /** What needs no writing. An idle tab must not overwrite a busy one, or undo `clear`. */
  #written: Changes | undefined;
  /** The `meta` as of the last success or reset, which alone is not worth a draft. */
  #settledMeta: Change[] = [];
  #resets = 0;
  #wasSubmitted = false;
  #hasRead = false;
  #recordId: unknown;
  #isReplaced = false;
  /** The form's count of records, as last seen. */
  #records = 0;
  /** The key names a record that the form has yet to be given. */
  #awaitsRecord = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** What `stop` has to undo. Unset while stopped. */
  #undo: (() => void)[] | undefined;

  constructor(store: Store, key: string) {
    this.#store = store;
    this.#key = key;
    this.#slot = new Slot(key, (error) => {
      // Stopping happens in a phase of the commit in which `onError` could not set state.
      if (this.#undo) report(store, error);
      else void Promise.resolve().then(() => report(store, error));
    });
  }

  readonly isRestored = (): boolean => !!this.#restored;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  readonly clear = (): void => {
    this.#hasRead = true;
    this.#setRestored(undefined);
    this.#slot.write(undefined);
    this.#attempt('removed', () => (this.#written = this.#collect()));
  };

  /** Takes the options of the latest render. */
  configure(options: DraftOptions): void {
    this.#options = options;
    this.#slot.source = options.storage;
  }

  /** `previous` is the keeper that this one replaces, if the key or the form has changed. */
  start(previous: DraftKeeper | undefined): void {
    const store = this.#store;
    const undo = (this.#undo = [secretsOf(store).follow(), onLeavingPage(this.#save)]);
    const replaced = previous === this ? undefined : previous;
    if (replaced) replaced.#isReplaced = true;
    this.#resets = store.baseline.resets;
    this.#wasSubmitted = isSubmitted(store);
    this.#records = store.baseline.records;
    undo.push(listen(store, this.#onChange), onLeavingRecord(store, this.#save));

    const hasNewKey = !!replaced && replaced.#store === store;
    if (hasNewKey) {
      this.#awaitsRecord = leavesOutId(store, replaced.#key, this.#key, replaced.#recordId);
    }
    this.#recordId = recordIdOf(initialOf(store.root));
    if (!this.#hasRead && !this.#awaitsRecord) {
      this.#attempt('restored', () => this.#restore(hasNewKey));
    }
    this.#save();

    // A form that was remounted to empty it has just restored what its predecessor is sending.
    void lingering.get(this.#key)?.then((hasSucceeded) => {
      if (!hasSucceeded || this.#undo !== undo) return;
      if (this.#restored) takeBack(store, this.#restored);
      this.#startAfresh();
    });
  }

  stop(): void {
    if (!this.#undo) return;
    for (const undo of this.#undo) undo();
    this.#undo = undefined;
    this.#save();
    const { current, lastSent } = this.#store.submit;
    if (current) lingering.set(this.#key, this.#outlastSubmit(current));
    if (current || lastSent) this.#awaitRefusal();
  }

  /** Once stopped: the form has gone on to another key or record, and says nothing of this one. */
  get #isLeftBehind(): boolean {
    return this.#isReplaced || this.#store.baseline.records !== this.#records;
  }

  /** `onSubmit` often takes the form off the page before it has succeeded. */
  async #outlastSubmit(submission: Submission): Promise<boolean> {
    const holdsUnsent = submission.hasLateEdit;
    const hasSucceeded = await submission.result;
    lingering.delete(this.#key);
    // The user may be back at the record, where the `errors` option has just told of a refusal.
    const isBack = recordIdOf(initialOf(this.#store.root)) === this.#recordId;
    if (!hasSucceeded || (this.#isLeftBehind && isBack && hasFailed(this.#store))) return false;
    if (!this.#isLeftBehind) this.#startAfresh();
    else if (!holdsUnsent) this.#slot.write(undefined);
    return true;
  }

  /** The server may refuse a save when its form is gone, and the draft is then the only copy. */
  #awaitRefusal(): void {
    const stop = listen(this.#store, () => {
      if (this.#undo || this.#isLeftBehind) return stop();
      if (!hasFailed(this.#store)) return;
      // Unless another form has stored something under the key since.
      const stored = this.#slot.read();
      if (!stored || isEqual(stored.values, this.#written?.values)) this.#save();
    });
  }

  readonly #onChange = (): void => {
    const { resets, records } = this.#store.baseline;
    const isNewRecord = records !== this.#records;
    this.#records = records;
    if (!isNewRecord && !this.#recordId) this.#recordId = recordIdOf(initialOf(this.#store.root));
    const wasReset = resets !== this.#resets;
    const hasSucceeded = isSubmitted(this.#store) && !this.#wasSubmitted;
    this.#resets = resets;
    this.#wasSubmitted = isSubmitted(this.#store);
    if (isNewRecord) return this.#followRecord();
    if (this.#awaitsRecord) return;
    if (wasReset || hasSucceeded) return this.#startAfresh();
    this.#timer ??= setTimeout(this.#save, SAVE_DELAY);
    // Emptied first, as filling a gap is a change too.
    if (this.#gaps.length) this.#gaps = fillGaps(this.#store, this.#gaps.splice(0));
  };

  /** What is stored is the old record's, and stays; unless the key was ahead of the record. */
  #followRecord(): void {
    this.#gaps = [];
    this.#written = undefined;
    this.#setRestored(undefined);
    if (!this.#awaitsRecord) return;
    this.#awaitsRecord = false;
    this.#recordId = recordIdOf(initialOf(this.#store.root));
    this.#attempt('restored', () => this.#restore(true));
  }

  /** With a new key, the edits on screen are safe under the old one, and so may be overwritten. */
  #restore(hasNewKey: boolean): void {
    const store = this.#store;
    this.#hasRead = true;
    const record = this.#slot.read(this.#options.maxAge);
    if (record) {
      const made = restore(store, record, banFor(store, this.#options.exclude), hasNewKey);
      if (made.values.length || made.meta.length) this.#setRestored(made);
      this.#gaps = gapsIn(store, record);
      this.#written = { values: record.values, meta: record.meta };
    }
    // What is left on screen from the old key joins the new one only if the user carries on with it.
    // With gaps, the stored record says more than the form does.
    if (hasNewKey || this.#gaps.length) this.#written = this.#collect();
  }

  #collect(): Changes | undefined {
    const store = this.#store;
    secretsOf(store).survey();
    const isBanned = banFor(store, this.#options.exclude);
    const values = unsentValues(store, isBanned, this.#restored?.values ?? []);
    const meta = changedMeta(store);
    const hasMovedOn = meta.length && !isSubmitted(store) && !isEqual(meta, this.#settledMeta);
    return values.length || hasMovedOn ? { values, meta } : undefined;
  }

  readonly #save = (): void => {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#awaitsRecord) return;
    this.#attempt('saved', () => {
      const changes = this.#collect();
      if (!isEqual(changes, this.#written) && this.#slot.write(changes)) this.#written = changes;
    });
  };

  /** After a success or a reset, all that is stored is stale. What is still unsent replaces it. */
  #startAfresh(): void {
    this.#gaps = [];
    this.#attempt('removed', () => {
      this.#settledMeta = changedMeta(this.#store);
      // Removed first, so that a full storage cannot keep what has been sent.
      if (this.#slot.write(undefined)) this.#written = undefined;
      // The reset of one field leaves the rest of a restored draft in the form.
      if (isSubmitted(this.#store) || !this.#collect()) this.#setRestored(undefined);
    });
    this.#save();
  }

  #setRestored(restored: Changes | undefined): void {
    this.#restored = restored;
    for (const listener of this.#listeners) listener();
  }

  /** Values can be too deep to store, and a draft can be at odds with a schema. */
  #attempt(verb: string, action: () => unknown): void {
    try {
      action();
    } catch (cause) {
      this.#slot.fail(verb, cause);
    }
  }
}
