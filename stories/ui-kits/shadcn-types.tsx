// Compiled with the UI kits, and never run: what the typed components must take and refuse.
import { typedFields } from '@/components/form-fields';

const { TextField, NumberField, SelectField, CheckboxField, DateField } = typedFields<{
  age: number | null;
  born: Date;
  size: 'S' | 'M';
  rows: { note?: string }[];
}>();

export const taken = (index: number) => [
  <NumberField name="age" label="Age" emptyValue={null} />,
  <DateField name="born" label="Born" />,
  <TextField name={`rows.${index}.note`} label="Note" />,
  <SelectField name="size" label="Size" options={[{ value: 'S', label: 'Small' }]} />,
];

export const refused = [
  // @ts-expect-error A number is not text.
  <TextField name="age" label="Age" />,
  // @ts-expect-error Text is not a number.
  <NumberField name="size" label="Size" />,
  // @ts-expect-error A number is not a boolean.
  <CheckboxField name="age" label="Age" />,
  // @ts-expect-error There is no such field.
  <TextField name="rows.0.notes" label="Note" />,
  // @ts-expect-error There is no such size.
  <SelectField name="size" label="Size" options={[{ value: 'L', label: 'Large' }]} />,
];
