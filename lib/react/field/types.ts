import type {
  ChangeEventHandler,
  DOMAttributes,
  ElementType,
  InputHTMLAttributes,
  JSXElementConstructor,
  ReactNode,
  Ref,
} from 'react';
import type { Incomplete, Loose, LooseValues, Path, ValueAt } from '../../values/path-types.js';
import type {
  FieldSchema,
  Issue,
  Message,
  ShownMessage,
  ValidationResult,
} from '../../validation/index.js';
import type { FieldArrayItem } from '../../kernel/index.js';
import type { ListActions } from '../../form/list-actions.js';
import type {
  AnyEvent,
  FormHandle,
  ResetType,
  SetValueOptions,
  ShowErrorsOn,
  Update,
} from '../../form/types.js';

/** The options that a field, a group and a list all take. */
export interface GroupOptions<Value = Loose> {
  /** Rules in any form that a schema takes. They run together with the form's schema. */
  rules?: FieldSchema<Value> | undefined;
  /** A message for each rule. */
  errorMessages?: Record<string, Message | undefined> | undefined;
  /** The field's name for people. If it is text, default messages use it too. */
  label?: ReactNode;
  /** The starting value, if the form has none for this path. */
  defaultValue?: Incomplete<Value> | null | undefined;
  /** Takes the value out of the form when this unmounts. By default it is kept. */
  removeOnUnmount?: boolean;
  /** Renders nothing while `when` is false. */
  hideWhenOff?: boolean | undefined;
  /** Pauses its own rules. The value is kept and sent. The fields in a group inherit it. */
  disabled?: boolean | undefined;
  /** The fields in a group inherit it, and their own rules are then paused. */
  readOnly?: boolean | undefined;
  /** Called after the user or `setValue` has changed the value. Not for a load, a reset or a draft. */
  onEdit?: ((value: Value, context: { previous: Value; form: FormHandle }) => unknown) | undefined;
}

type InputAttributes = Omit<
  InputHTMLAttributes<Loose>,
  'children' | 'defaultValue' | 'name' | 'value' | 'min' | 'max' | 'size'
>;

/** The options of `useField`. HTML attributes go to the input, and those that are rules apply. */
export interface FieldOptions<Value = Loose> extends GroupOptions<Value>, InputAttributes {
  /** A hint that describes the input. */
  helperText?: ReactNode;
  /** Turns what the input gives into the value. */
  parse?: (input: Loose) => Value | null | undefined;
  /** Turns the value into what the input shows. Not called while there is no value. */
  format?: (value: NonNullable<Value>) => unknown;
  /** The value of an emptied number or date, and of `reset({ type: 'clean' })`. */
  emptyValue?: Value | null;
  /** Overrides the form's option for this field. */
  showErrorsOn?: ShowErrorsOn;
  /** `'local'` or an IANA name. Overrides the form's option for this field. */
  timeZone?: string | undefined;
  /** What this radio button, or this checkbox of a group, stands for. */
  value?: unknown;
  min?: number | string | undefined;
  max?: number | string | undefined;
  /** A width in characters, or whatever the component given as `as` means by it. */
  size?: number | string | undefined;
}

type Handlers = Omit<DOMAttributes<Loose>, 'children' | 'dangerouslySetInnerHTML' | 'onChange'> & {
  onChange?: ChangeEventHandler<Loose>;
  onChangeText?: (text: string) => void;
};

/** Props of your own. A handler gets React's event type, unless it declares another. */
export type OwnProps = LooseValues & {
  [Name in keyof Handlers]?: Handlers[Name] | CallableFunction | undefined;
};

/** Gives our props with yours laid over them. Handlers and refs of both run. */
export type PropGetter<Ours> = <const Own extends object = object>(
  props?: Own & OwnProps,
) => Omit<Own, keyof Ours> & Ours;

interface ControlProps {
  value: Loose;
  ref: (element: Loose) => void;
  onBlur: () => void;
  /** Both are `true` or absent. Some widgets declare them as text, and others as booleans. */
  'aria-invalid'?: Loose;
  'aria-required'?: Loose;
  'aria-describedby'?: string;
}

export interface InputProps extends ControlProps {
  name: string;
  id: string;
  checked?: boolean;
  disabled?: boolean;
  onChange: (eventOrValue: unknown) => void;
}

export interface TextInputProps extends ControlProps {
  editable?: boolean;
  'aria-label'?: string;
  onChangeText: (text: string) => void;
}

/** The state and actions that a field, a group and a list all give. */
export interface GroupApi<Value = Loose> {
  /** The full path. */
  name: string;
  value: Value;
  /** The first message being shown. */
  error: ShownMessage | undefined;
  /** All the messages being shown. */
  messages: ShownMessage[];
  issues: Issue[];
  /** Every error that it has now, shown or not. */
  allIssues: Issue[];
  warning: ShownMessage | undefined;
  isTouched: boolean;
  isDirty: boolean;
  isValid: boolean;
  isValidating: boolean;
  isRequired: boolean;
  /** `when` is false, for it or for a group around it. */
  isOff: boolean;
  isDisabled: boolean;
  isReadOnly: boolean;
  label: ReactNode;
  /** Takes a change event or a plain value. */
  onChange: (eventOrValue: Value | string | null | undefined | { target: unknown }) => void;
  /** Says that the user has left the field. */
  onBlur: () => void;
  setValue: (value: Update<Value>, options?: SetValueOptions) => void;
  setTouched: (isTouched?: boolean | AnyEvent) => void;
  /** Sets an error that stays until the field changes. No message clears it. */
  setError: (message?: Message | null) => void;
  reset: (options?: { type?: ResetType } | AnyEvent) => void;
  /** Makes this part of the form count as not dirty, such as one row that was saved alone. */
  markSaved: () => void;
  validate: (options?: { silent?: boolean } | AnyEvent) => Promise<ValidationResult>;
  getErrorProps: PropGetter<{ id: string; role: 'alert' }>;
}

/** What `useField` and the render function of a `Field` give. */
export interface FieldApi<Value = Loose> extends GroupApi<Value> {
  helperText: ReactNode;
  getInputProps: PropGetter<InputProps>;
  /** For React Native's `TextInput`. */
  getTextInputProps: PropGetter<TextInputProps>;
  getLabelProps: PropGetter<{ id: string; htmlFor: string }>;
  getHelperProps: PropGetter<{ id: string }>;
}

type ItemOf<List> = unknown extends List
  ? Loose
  : List extends readonly (infer Item)[]
    ? Item
    : never;

/** What `useFieldArray` and the render function of a `FieldArray` give. */
export interface FieldArrayApi<List = Loose>
  extends GroupApi<List>, ListActions<Incomplete<ItemOf<List>>> {
  items: FieldArrayItem[];
}

interface Rendering<Api> {
  /** A render function, or plain children. */
  children?: ReactNode | ((api: Api) => ReactNode);
  /** A render function, in place of `children`. */
  render?: (api: Api) => ReactNode;
}

interface Named<Name> {
  /** A path, relative to the enclosing group or list. */
  name: Name;
}

/** The props of `Field`. Any others go to the input. */
export interface FieldProps<Value = Loose, Name = string | number>
  extends FieldOptions<Value>, Rendering<FieldApi<Value>>, Named<Name> {
  /** With no render function: `'select'`, `'textarea'` or a component, in place of `<input>`. */
  as?: ElementType | undefined;
  rows?: number | undefined;
  cols?: number | undefined;
  wrap?: string | undefined;
  ref?: Ref<Loose> | undefined;
}

/** The props of `FieldGroup`. */
export interface FieldGroupProps<Value = Loose, Name = string | number>
  extends GroupOptions<Value>, Rendering<GroupApi<Value> & TypedComponents<Value>>, Named<Name> {}

/** The props of `FieldArray`. */
export interface FieldArrayProps<List = Loose, Name = string | number>
  extends GroupOptions<List>, Rendering<FieldArrayApi<List> & TypedComponents<List>>, Named<Name> {}

/** The props of the component given as `as`, apart from those that we give it. */
export type ComponentPropsOf<As, Ours extends PropertyKey> =
  As extends JSXElementConstructor<infer Props> ? Partial<Omit<Props, Ours>> : unknown;

/** With `as={Component}`, a `Field` also takes that component's props. */
export type PropsOfAs<As> = { as?: As | ElementType | undefined } & ComponentPropsOf<
  As,
  keyof FieldProps
>;

/** Appears in the compiler's message when a `FieldArray` names something other than a list. */
interface NotAList<Name> {
  readonly 'not a list': Name;
}

type ListPath<Values, Name extends string | number> =
  Name extends Path<Values, Name>
    ? unknown extends ValueAt<Values, Name>
      ? Name
      : [ItemOf<ValueAt<Values, Name>>] extends [never]
        ? NotAList<Name>
        : Name
    : Path<Values, Name>;

/** The three components, with names and values checked against `Values`. */
export interface TypedComponents<Values = Loose> {
  Field: <Name extends string | number, As extends ElementType = 'input'>(
    props: FieldProps<ValueAt<Values, NoInfer<Name>>, Path<Values, Name>> & PropsOfAs<As>,
  ) => ReactNode;
  FieldGroup: <Name extends string | number>(
    props: FieldGroupProps<ValueAt<Values, NoInfer<Name>>, Path<Values, Name>>,
  ) => ReactNode;
  FieldArray: <Name extends string | number>(
    props: FieldArrayProps<ValueAt<Values, NoInfer<Name>>, ListPath<Values, Name>>,
  ) => ReactNode;
}

/** `useField` and `useFieldArray`, with names and values checked against `Values`. */
export interface TypedHooks<Values = Loose> {
  useField: <Name extends string | number>(
    name: Path<Values, Name>,
    options?: FieldOptions<ValueAt<Values, NoInfer<Name>>>,
  ) => FieldApi<ValueAt<Values, Name>>;
  useFieldArray: <Name extends string | number>(
    name: ListPath<Values, Name>,
    options?: GroupOptions<ValueAt<Values, NoInfer<Name>>>,
  ) => FieldArrayApi<ValueAt<Values, Name>>;
}
