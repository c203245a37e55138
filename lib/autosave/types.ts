import type { Loose } from '../values/path-types.js';
import type { FormActions } from '../form/types.js';

/** The options of `useAutosave`. */
export interface AutosaveOptions<Values = Loose> {
  /** A form from `useForm` or `createForm`. Default: the enclosing `<Form>`. */
  form?: FormActions<Values, Loose> | undefined;
  /** Milliseconds of quiet before a save. Default: 1000. */
  delay?: number | undefined;
}

/** `'invalid'`: a rule fails, or the server has refused the values. `'failed'`: the save threw. */
export type AutosaveStatus = 'saved' | 'unsaved' | 'saving' | 'invalid' | 'failed';

/** What `useAutosave` returns. */
export interface Autosave {
  status: AutosaveStatus;
  /** What the save threw, while `status` is `'failed'`. */
  error: unknown;
  /** Saves any edit now. Resolves to whether all is saved, and never rejects. */
  flush(): Promise<boolean>;
}
