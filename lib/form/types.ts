import type {
  Changes,
  Incomplete,
  IsPath,
  Loose,
  LooseValues,
  NoSuchField,
  Path,
  PathMap,
  ValueAt,
} from '../values/path-types.js';
import type {
  CustomRules,
  ErrorMessages,
  Errors,
  Issue,
  Locale,
  Message,
  RulesFor,
  Schema,
  ShownMessage,
  StandardSchema,
  ValidationResult,
  ValidatorOptions,
} from '../validation/index.js';

/** When a field's errors first appear. Submit and `validate` always show them. */
export type ShowErrorsOn = 'blur' | 'change' | 'submit' | 'mount';

export type ResetType = 'initial' | 'clean' | 'saved';

type Messages = Message | readonly Message[] | null | undefined;

/** Path → a message, or several. `''` is the form as a whole. No message clears the path. */
export type ExternalErrors = Record<string, Messages>;

/** Errors as a list, in which each says where it belongs. */
type IssueList = readonly (object | string)[];

/** A `Validator`, by its shape. */
export interface ValidatorLike<Definition = Schema> {
  readonly schema: Definition;
  validateSync: (input: never) => unknown;
}

/** `HTMLElement`, named so that a project with no DOM types still compiles. */
type Submitter = typeof globalThis extends { HTMLElement: { prototype: infer Element } }
  ? Element
  : unknown;

/** The handlers of a submit. */
export interface SubmitOptions<Values = LooseValues, Output = Values> {
  /** Called only when the form is valid, with the validator's output. */
  onSubmit?:
    | ((
        values: Output,
        form: FormHandle<Values, Output>,
        submitter: Submitter | undefined,
      ) => unknown)
    | undefined;
  /** Called when a submit fails validation. */
  onInvalid?: ((errors: Errors, form: FormHandle<Values, Output>) => unknown) | undefined;
}

/** The options of `<Form>`, `useForm` and `createForm`. */
export interface FormOptions<Values = LooseValues, Output = Values> extends SubmitOptions<
  Values,
  Output
> {
  /** The starting values. Read once, or when they first stop being `undefined`. */
  defaultValues?: Incomplete<Values> | null | undefined;
  /** Errors to start with, by path. */
  defaultErrors?: ExternalErrors | IssueList | undefined;
  /** Fields that start as touched, by path. */
  defaultTouches?: Record<string, boolean | undefined> | undefined;
  /** Follows later changes in the content of `defaultValues`. Edited fields keep their text. */
  reinitialize?: boolean | undefined;
  /** Values that the caller holds. Use with `onChange`. */
  values?: Incomplete<Values> | undefined;
  /** Told of each change of the values. */
  onChange?: ((values: Values) => unknown) | undefined;
  /** Errors from a server. New ones that follow a submit are its refusal. */
  errors?: ExternalErrors | IssueList | null | undefined;
  /** A map from path to rules, a Standard Schema, or a `Validator`. */
  schema?: RulesFor<Values> | StandardSchema | ValidatorLike | undefined;
  /** Path → the type that text is read as, where a Standard Schema cannot be read. */
  types?: ValidatorOptions['types'] | undefined;
  /** Messages by path and rule. */
  errorMessages?: ErrorMessages | undefined;
  /** Rules by name, and replacements for built-in tests and messages. */
  customRules?: CustomRules | undefined;
  /** A language tag, or a pack from `formkeel/locales`. */
  locale?: Locale | undefined;
  /** `'local'` or an IANA name: the zone in which Dates are shown, read and compared with bounds. */
  timeZone?: string | undefined;
  /** Milliseconds of quiet before a whole-form Standard Schema runs. */
  debounce?: number | undefined;
  /** When errors first appear. `'blur'` by default: on first leaving the field, then live. */
  showErrorsOn?: ShowErrorsOn | undefined;
  /** Milliseconds of quiet before typing brings up a new error. */
  errorDelay?: number | undefined;
  /** A failed submit focuses the first invalid input. True by default. */
  focusOnError?: boolean | undefined;
  /** Has screen readers told of errors by one live region, rather than by each error's alert. */
  announceErrors?: boolean | undefined;
  /** Data for rules and UI. Never submitted, never dirty. */
  meta?: LooseValues | undefined;
  /** Told of an exception from a rule or a handler. `console.error` by default. */
  onError?: ((error: unknown) => void) | undefined;
  /** A React 19 action or a URL, used once validation passes. */
  action?: string | ((formData: FormData) => unknown) | undefined;
}

/** The state of a form. */
export interface FormState<Values = LooseValues> {
  values: Values;
  meta: LooseValues;
  /** Path → first message, for the errors being shown. */
  errors: PathMap<Values, ShownMessage>;
  warnings: PathMap<Values, ShownMessage>;
  /** The error of the form as a whole. */
  error: ShownMessage | undefined;
  /** Every error being shown. */
  issues: Issue[];
  errorCount: number;
  /** Path → `true` once the field has been left. */
  touches: PathMap<Values, true>;
  /** Path → `true` for each field that is dirty, and each list whose rows have changed. */
  dirtyFields: PathMap<Values, true>;
  /** Path → the type name of its value. */
  types: PathMap<Values, string>;
  /** No rule fails, shown or not, and none is pending. Errors set from outside do not count. */
  isValid: boolean;
  /** The values differ from the defaults, or from the last successful submit. */
  isDirty: boolean;
  isValidating: boolean;
  isSubmitting: boolean;
  /** The last submit succeeded. */
  isSubmitted: boolean;
  submitCount: number;
  /** What `onSubmit` threw. */
  submitError: unknown;
}

/** Any event, for an action that is handed straight to `onClick` or `onPress`. */
export interface AnyEvent {
  preventDefault(): void;
}

export interface SetValueOptions {
  /** Also marks the field as touched. */
  touch?: boolean;
}

export interface ResetOptions<Name = string> {
  /** To the defaults (the default), to empty values, or to the last successful submit. */
  type?: ResetType;
  fields?: Name | readonly Name[];
}

/** A new value, or a function of the current one. `undefined` clears the field. */
export type Update<Value> = Value | undefined | ((current: Value) => Value | undefined);

type Paths<Values, Name extends string> = Path<Values, Name> | readonly Path<Values, Name>[];

/** The keys of an argument: those that were given, and the top-level ones for an editor to offer. */
type Keys<Values, Name> = Name | (keyof Values & string);

type ValuesByPath<Values, Name extends string> = {
  [Key in Keys<Values, Name>]?: IsPath<Values, Key> extends true
    ? ValueAt<Values, Key> | undefined
    : NoSuchField<Key>;
};

/** `''` is the form itself, and a key such as `items.${string}` stands for many. */
type IsExempt<Key extends string> = Key extends ''
  ? true
  : Record<never, never> extends Record<Key, true>
    ? true
    : false;

type ByPath<Values, Name extends string, Entry> = {
  [Key in Keys<Values, Name>]?: true extends IsPath<Values, Key> | IsExempt<Key>
    ? Entry
    : NoSuchField<Key>;
};

/** What can be done to a form. Each keeps its identity for the life of the form. */
export interface FormActions<Values = LooseValues, Output = Values> {
  /** For `<form onSubmit>`, or for any button. */
  submitHandler: (event?: unknown) => Promise<boolean>;
  /** Resolves to whether it succeeded, and never rejects. */
  submit: (options?: SubmitOptions<Values, Output> | AnyEvent) => Promise<boolean>;
  /** For the `onChange` of a plain input, which is known by its `name`, else its `id`. */
  changeHandler: (event: { target: unknown }) => void;
  blurHandler: (eventOrPath: { target: unknown } | string) => void;

  /** The current values, for a handler. Reading them here causes no render. */
  getFieldsValue: () => Values;
  getValue: <Name extends string>(path: Path<Values, Name>) => ValueAt<Values, Name>;
  /** Changed leaves, whole lists, and `null` for what was removed, as the rules saw them. */
  getChangedValues: () => Changes<Values>;
  getFormData: () => FormData;

  setValue: <Name extends string>(
    path: Path<Values, Name>,
    value: Update<ValueAt<Values, NoInfer<Name>>>,
    options?: SetValueOptions,
  ) => void;
  /** Sets several paths as one change, and leaves the other fields alone. */
  setValues: <Name extends string>(byPath: ValuesByPath<Values, Name>) => void;
  removeValue: <const Names extends readonly string[]>(
    ...paths: { [Index in keyof Names]: Path<Values, Names[Index]> }
  ) => void;
  setMeta: (patch: LooseValues) => void;
  /** Each stays until its field changes, the next submit or a reset. */
  setErrors: <Name extends string>(byPath: ByPath<Values, Name, Messages> | IssueList) => void;
  /** Clears errors that were set from outside. */
  clearErrors: <Name extends string = never>(
    paths?: Paths<Values & { '': unknown }, Name> | AnyEvent,
  ) => void;
  setTouches: <Name extends string>(
    touches: ByPath<Values, Name, boolean | undefined> | boolean | AnyEvent,
  ) => void;
  /** In a group, the first field that shows an error comes first. Waits for a field to render. */
  focus: <Name extends string>(path: Path<Values, Name>) => void;

  /** Waits for the rules of these paths, or of all, and shows their errors unless `silent`. */
  validate: <Name extends string = never>(
    paths?: Paths<Values, Name> | AnyEvent,
    options?: { silent?: boolean },
  ) => Promise<ValidationResult<Output>>;
  reset: <Name extends string = never>(
    options?: ResetOptions<Path<Values, Name>> | AnyEvent,
  ) => void;
  /** Takes new defaults, and starts afresh from them unless `keepDirty`. */
  initialize: (values: Incomplete<Values>, options?: { keepDirty?: boolean }) => void;
  /** Makes the current values count as not dirty. */
  markSaved: () => void;
  /** `true` keeps the form busy past the end of `onSubmit`, until `false`. */
  setIsSubmitting: (isSubmitting: boolean) => void;
}

/** The form as `onSubmit` and `onInvalid` get it. */
export interface FormHandle<Values = Loose, Output = Values>
  extends FormState<Values>, FormActions<Values, Output> {}

/** What `createForm` gives. */
export interface FormStore<Values = Loose, Output = Values> extends FormActions<Values, Output> {
  /** The same object until something in it changes. */
  getState: () => FormState<Values>;
  /** Calls `listener` after each change. Returns a function that stops it. */
  subscribe: (listener: (state: FormState<Values>) => void) => () => void;
}
