import { isNewer, readRecord, writeRecord } from './record.js';
import type { Changes, DraftRecord } from './record.js';
import type { DraftOptions, DraftStorage } from './types.js';

/** One key of a storage. It never throws, and never touches a record of a newer format. */
export class Slot {
  source: DraftOptions['storage'];
  readonly #key: string;
  readonly #report: (error: Error) => void;
  #isFailing = false;

  constructor(key: string, report: (error: Error) => void) {
    this.#key = key;
    this.#report = report;
  }

  /** The stored record. One that is corrupt or older than `maxAge` is removed instead. */
  read(maxAge = Infinity): DraftRecord | undefined {
    let record: DraftRecord | undefined;
    this.#use('read', (storage, text) => {
      if (text == null) return;
      try {
        const found = readRecord(text);
        if (Date.now() - found.savedAt <= maxAge) record = found;
      } catch (cause) {
        this.fail('read', cause);
      }
      if (!record) storage.removeItem(this.#key);
    });
    return record;
  }

  /** Stores `changes`, or with none removes the record. Tells whether that worked. */
  write(changes: Changes | undefined): boolean {
    return this.#use(changes ? 'saved' : 'removed', (storage, text) => {
      if (changes) storage.setItem(this.#key, writeRecord({ ...changes, savedAt: Date.now() }));
      else if (text != null) storage.removeItem(this.#key);
    });
  }

  /** Reports a failure once, and not again at each keystroke until something has worked. */
  fail(verb: string, cause: unknown): void {
    if (this.#isFailing) return;
    this.#isFailing = true;
    this.#report(new Error(`The draft "${this.#key}" could not be ${verb}.`, { cause }));
  }

  #use(verb: string, action: (storage: DraftStorage, text?: string | null) => void): boolean {
    try {
      // Where storage is blocked, merely reading `localStorage` throws.
      const source = this.source ?? localStorage;
      const storage = typeof source === 'function' ? source() : source;
      // Looked at every time, as a tab with a later release may have written since.
      const text = storage.getItem(this.#key);
      if (!text || !isNewer(text)) action(storage, text);
      this.#isFailing = false;
      return true;
    } catch (cause) {
      this.fail(verb, cause);
      return false;
    }
  }
}
