import type { Loose } from '../values/path-types.js';
import type { FormActions } from '../form/types.js';

/** Where drafts are kept: `localStorage`, `sessionStorage`, or anything as synchronous. */
export interface DraftStorage {
  getItem(key: string): string | null | undefined;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

/** The options of `useDraft`. */
export interface DraftOptions<Values = Loose> {
  /** The key in the storage. Make it name the record, and the user if several share a browser. */
  key: string;
  /** Default: `localStorage`. A function is called only in the browser, and may throw. */
  storage?: DraftStorage | (() => DraftStorage) | undefined;
  /** Paths never to store, beside the secrets. A group covers its fields, and `*` is any item. */
  exclude?: readonly string[] | undefined;
  /** Milliseconds after its last change at which a draft is discarded. Default: never. */
  maxAge?: number | undefined;
  /** A form from `useForm` or `createForm`. Default: the enclosing `<Form>`. */
  form?: FormActions<Values, Loose> | undefined;
}

/** What `useDraft` returns. */
export interface Draft {
  /** A draft has been put back into the form, and not yet submitted, reset or cleared. */
  restored: boolean;
  /** Removes the stored draft. The form keeps its values, and its next change starts a new draft. */
  clear(): void;
}
