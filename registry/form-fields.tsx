'use client';
// Formkeel's fields, drawn with shadcn/ui. This file is yours: change it as you like.
import { useField } from 'formkeel';
import type { FieldApi, FieldOptions, Path, ValueAt } from 'formkeel';
import type { ReactNode } from 'react';
import { Checkbox } from '@/components/ui/checkbox';
import {
  Field,
  FieldContent,
  FieldDescription,
  FieldError,
  FieldLabel,
} from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { RadioGroup, RadioGroupItem } from '@/components/ui/radio-group';
import {
  Select,
  SelectContent,
  SelectItem,
  SelectTrigger,
  SelectValue,
} from '@/components/ui/select';
import { Switch } from '@/components/ui/switch';
import { Textarea } from '@/components/ui/textarea';

type Choice = string | number;

interface Props<Value> extends Omit<FieldOptions<Value>, 'type' | 'value'> {
  name: string;
  label: ReactNode;
}

interface TextProps<Value> extends Props<Value> {
  type?: 'text' | 'email' | 'password' | 'search' | 'tel' | 'url';
}

interface TextareaProps<Value> extends Props<Value> {
  rows?: number;
}

interface ChoiceProps<Value> extends Props<Value> {
  options: readonly { value: NonNullable<Value>; label: ReactNode }[];
}

function Messages({ field }: { field: FieldApi }) {
  return (
    <>
      {field.helperText && (
        <FieldDescription {...field.getHelperProps()}>{field.helperText}</FieldDescription>
      )}
      {field.error && <FieldError {...field.getErrorProps()}>{field.error}</FieldError>}
    </>
  );
}

function LabelAbove({ field, children }: { field: FieldApi; children: ReactNode }) {
  return (
    <Field data-invalid={!!field.error}>
      <FieldLabel {...field.getLabelProps()}>{field.label}</FieldLabel>
      {children}
      <Messages field={field} />
    </Field>
  );
}

function InputField({ name, ...options }: Props<unknown> & { type?: string }) {
  const field = useField(name, options);
  return (
    <LabelAbove field={field}>
      <Input {...field.getInputProps()} />
    </LabelAbove>
  );
}

function NumberField(props: Props<unknown>) {
  return <InputField {...props} type="number" />;
}

function DateField(props: Props<unknown>) {
  return <InputField {...props} type="date" />;
}

function TextareaField({ name, ...options }: TextareaProps<unknown>) {
  const field = useField(name, options);
  return (
    <LabelAbove field={field}>
      <Textarea {...field.getInputProps()} />
    </LabelAbove>
  );
}

/** Radix deals in text. This gives the form the option's own value, which may be a number. */
function choiceProps(field: FieldApi, options: ChoiceProps<Choice>['options']) {
  return {
    value: String(field.value ?? ''),
    onValueChange(text: string) {
      const option = options.find(({ value }) => String(value) === text);
      if (option) field.onChange(option.value);
    },
  };
}

function SelectField({ name, options, placeholder, ...rest }: ChoiceProps<Choice>) {
  const field = useField(name, rest);
  const { name: path, value, onChange, ...trigger } = field.getInputProps();
  return (
    <LabelAbove field={field}>
      <Select name={path} disabled={trigger.disabled} {...choiceProps(field, options)}>
        <SelectTrigger {...trigger}>
          <SelectValue placeholder={placeholder} />
        </SelectTrigger>
        <SelectContent aria-labelledby={field.getLabelProps().id}>
          {options.map((option) => (
            <SelectItem key={option.value} value={String(option.value)}>
              {option.label}
            </SelectItem>
          ))}
        </SelectContent>
      </Select>
    </LabelAbove>
  );
}

function RadioGroupField({ name, options, ...rest }: ChoiceProps<Choice>) {
  const field = useField(name, rest);
  const { value, onChange, ...group } = field.getInputProps();
  const labelId = field.getLabelProps().id;
  return (
    <LabelAbove field={field}>
      <RadioGroup {...group} aria-labelledby={labelId} {...choiceProps(field, options)}>
        {options.map((option, index) => (
          <Field key={option.value} orientation="horizontal">
            <RadioGroupItem id={`${group.id}-${index}`} value={String(option.value)} />
            <FieldLabel htmlFor={`${group.id}-${index}`}>{option.label}</FieldLabel>
          </Field>
        ))}
      </RadioGroup>
    </LabelAbove>
  );
}

function toggleField(Toggle: typeof Checkbox | typeof Switch) {
  return function ToggleField({ name, ...options }: Props<unknown>) {
    const field = useField(name, { ...options, type: 'checkbox' });
    const { value, onChange, ...control } = field.getInputProps();
    return (
      <Field orientation="horizontal" data-invalid={!!field.error}>
        <Toggle {...control} type="button" onCheckedChange={onChange} />
        <FieldContent>
          <FieldLabel {...field.getLabelProps()}>{field.label}</FieldLabel>
          <Messages field={field} />
        </FieldContent>
      </Field>
    );
  };
}

const fields = {
  TextField: InputField,
  TextareaField,
  NumberField,
  DateField,
  SelectField,
  RadioGroupField,
  CheckboxField: toggleField(Checkbox),
  SwitchField: toggleField(Switch),
};

/** Appears in the compiler's message when a component does not suit its field. */
interface WrongType<Wanted> {
  readonly 'this component needs a field of type': Wanted;
}

type NameOf<Values, Name extends string, Wanted> =
  Name extends Path<Values, Name>
    ? NonNullable<ValueAt<Values, Name>> extends Wanted
      ? Name
      : WrongType<Wanted>
    : Path<Values, Name>;

interface PropsByKind<Value> {
  plain: Props<Value>;
  text: TextProps<Value>;
  textarea: TextareaProps<Value>;
  choice: ChoiceProps<Value>;
}

type Typed<Values, Wanted, Kind extends keyof PropsByKind<unknown> = 'plain'> = <
  Name extends string,
>(
  props: { name: NameOf<Values, Name, Wanted> } & Omit<
    PropsByKind<ValueAt<Values, NoInfer<Name>>>[Kind],
    'name'
  >,
) => ReactNode;

interface TypedFields<Values> {
  TextField: Typed<Values, string, 'text'>;
  TextareaField: Typed<Values, string, 'textarea'>;
  NumberField: Typed<Values, number>;
  /** Gives a Date if the default or the schema has one, and otherwise text such as `2030-01-31`. */
  DateField: Typed<Values, string | Date>;
  SelectField: Typed<Values, Choice, 'choice'>;
  RadioGroupField: Typed<Values, Choice, 'choice'>;
  CheckboxField: Typed<Values, boolean>;
  SwitchField: Typed<Values, boolean>;
}

/** The components, with names and values checked against `Values`. */
export function typedFields<Values>(): TypedFields<Values> {
  // Only the types differ from form to form.
  return fields as unknown as TypedFields<Values>;
}
