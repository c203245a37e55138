// Stands in for an app's components/ui: the same names and props, on Radix and Tailwind.
import * as RadixCheckbox from '@radix-ui/react-checkbox';
import * as RadixRadio from '@radix-ui/react-radio-group';
import * as RadixSelect from '@radix-ui/react-select';
import * as RadixSwitch from '@radix-ui/react-switch';
import type { ComponentProps } from 'react';

const control =
  'border border-solid border-zinc-400 outline-offset-2 outline-zinc-900 focus-visible:outline-2 disabled:opacity-50 aria-invalid:border-red-700';
const box = `${control} box-border min-h-9 w-full rounded-md bg-white px-3 py-1.5 text-sm text-zinc-900 [font-family:inherit]`;
const tick = `${control} grid size-5 shrink-0 place-items-center bg-white p-0 text-xs text-zinc-900`;

export function Field({
  orientation,
  ...props
}: ComponentProps<'div'> & { orientation?: 'horizontal' }) {
  return (
    <div
      role="group"
      className={orientation ? 'flex items-start gap-3' : 'grid gap-2'}
      {...props}
    />
  );
}

export function FieldContent(props: ComponentProps<'div'>) {
  return <div className="grid gap-1" {...props} />;
}

export function FieldLabel(props: ComponentProps<'label'>) {
  return <label className="text-sm font-medium" {...props} />;
}

export function FieldDescription(props: ComponentProps<'p'>) {
  return <p className="m-0 text-sm text-zinc-600" {...props} />;
}

export function FieldError(props: ComponentProps<'div'>) {
  return <div role="alert" className="text-sm text-red-700" {...props} />;
}

export function Input(props: ComponentProps<'input'>) {
  return <input className={box} {...props} />;
}

export function Textarea(props: ComponentProps<'textarea'>) {
  return <textarea className={box} {...props} />;
}

export function Button(props: ComponentProps<'button'>) {
  const look = 'h-9 rounded-md border-0 bg-zinc-900 px-4 text-sm font-medium text-white';
  return <button className={look} {...props} />;
}

export function Checkbox(props: ComponentProps<typeof RadixCheckbox.Root>) {
  return (
    <RadixCheckbox.Root className={`${tick} rounded-sm`} {...props}>
      <RadixCheckbox.Indicator aria-hidden>✓</RadixCheckbox.Indicator>
    </RadixCheckbox.Root>
  );
}

export function Switch(props: ComponentProps<typeof RadixSwitch.Root>) {
  const track = 'h-5 w-9 shrink-0 rounded-full bg-zinc-400 p-px aria-checked:bg-zinc-900';
  return (
    <RadixSwitch.Root className={`${control} ${track}`} {...props}>
      <RadixSwitch.Thumb className="block size-4 rounded-full bg-white data-[state=checked]:ms-4" />
    </RadixSwitch.Root>
  );
}

export function RadioGroup(props: ComponentProps<typeof RadixRadio.Root>) {
  return <RadixRadio.Root className="grid gap-2" {...props} />;
}

export function RadioGroupItem(props: ComponentProps<typeof RadixRadio.Item>) {
  return (
    <RadixRadio.Item className={`${tick} rounded-full`} {...props}>
      <RadixRadio.Indicator className="size-2.5 rounded-full bg-zinc-900" />
    </RadixRadio.Item>
  );
}

export const Select = RadixSelect.Root;
export const SelectValue = RadixSelect.Value;

export function SelectTrigger({ children, ...props }: ComponentProps<typeof RadixSelect.Trigger>) {
  return (
    <RadixSelect.Trigger className={`${box} flex items-center justify-between`} {...props}>
      {children}
      <RadixSelect.Icon className="text-xs" />
    </RadixSelect.Trigger>
  );
}

export function SelectContent({ children, ...props }: ComponentProps<typeof RadixSelect.Content>) {
  const look = 'z-10 min-w-48 rounded-md bg-white p-1 text-sm text-zinc-900 shadow-lg';
  return (
    <RadixSelect.Content position="popper" sideOffset={4} className={look} {...props}>
      <RadixSelect.Viewport>{children}</RadixSelect.Viewport>
    </RadixSelect.Content>
  );
}

export function SelectItem({ children, ...props }: ComponentProps<typeof RadixSelect.Item>) {
  const look = 'rounded-sm px-2 py-1.5 outline-none data-highlighted:bg-zinc-200';
  return (
    <RadixSelect.Item className={look} {...props}>
      <RadixSelect.ItemText>{children}</RadixSelect.ItemText>
    </RadixSelect.Item>
  );
}
