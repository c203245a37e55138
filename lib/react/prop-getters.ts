import { toList } from '../values/structure.js';
import { isDateInput, isNumberInput } from '../store/attributes.js';
import { isCheckable } from '../store/events.js';
import { isSameChoice } from '../store/input.js';
import { toInputText } from '../store/input-text.js';
import type { Members, View } from '../store/view.js';
import { noteEarlyInput } from './early-input.js';
import { inputName } from './field-binding.js';
import type { FieldBinding } from './field-binding.js';
import { GROUP_MEMBERS, errorId, isRequired, labelOf, shownOf, valueOf } from './field-state.js';
import { currentDocument } from './focus.js';
import { mergeProps } from './merge-props.js';
import type { Props } from './merge-props.js';
import type { Rendered } from './node-binding.js';

export type FieldView = View<Rendered<FieldBinding>>;

/** The options that are the field's own business. The rest are for its input. */
const OWN_OPTIONS = new Set(
  'id name rules errorMessages label defaultValue removeOnUnmount helperText parse format emptyValue showErrorsOn as render children value'.split(
    ' ',
  ),
);

function typedText({ node }: Rendered): string | undefined {
  return node.typed?.text;
}

function localeOf({ node }: Rendered): string {
  return node.store.reading.locale;
}

function formatted(view: FieldView): unknown {
  const { format } = view.source.options;
  const value = view.read(valueOf);
  return format && value != null ? format(value) : value;
}

/** What an input of `type` shows: the text as it was typed, else the value written out. */
function displayed(view: FieldView, type: unknown): unknown {
  const text = view.read(typedText);
  if (text !== undefined) return text;
  const shown = formatted(view);
  return toInputText(shown, type, typeof shown === 'number' ? view.read(localeOf) : '');
}

/** A choice as the `value` of an element. */
function optionText(choice: unknown): string {
  return String(toInputText(choice, 'select', ''));
}

function inputId({ id, options, binding }: Rendered<FieldBinding>, choice?: unknown): string {
  if (choice === undefined) return (binding.ownInputId as string | undefined) ?? options.id ?? id;
  const text = typeof choice === 'object' ? JSON.stringify(choice) : optionText(choice);
  return options.value === undefined ? id + encodeURIComponent(text) : (options.id ?? id);
}

function helperId({ id }: Rendered): string {
  return `${id}helper`;
}

export function warningId({ id }: Rendered): string {
  return `${id}warning`;
}

function addAria(props: Props, view: FieldView, canBeRequired: boolean): Props {
  const { source } = view;
  const hasError = view.read(shownOf).issues.length > 0;
  const hasHelper = source.binding.hasHelper || source.options.helperText;
  if (hasError) props['aria-invalid'] = true;
  if (canBeRequired && !source.binding.isWrapped && view.read(isRequired)) {
    props['aria-required'] = true;
  }
  if (hasError || hasHelper) {
    const ids = [hasError && errorId(source), hasHelper && helperId(source)];
    props['aria-describedby'] = ids.filter(Boolean).join(' ');
  }
  return props;
}

/** The props that give an input of this kind its value, and take its changes. */
export function valueProps(view: FieldView, given: Props, id: string): Props {
  const { binding } = view.source;
  const { type, value: choice, multiple, as } = given;
  const props: Props = { id, ref: binding.ref, onChange: binding.onChange, onBlur: binding.onBlur };
  const early = binding.isHydrating && currentDocument()?.getElementById(id);
  if (early) {
    noteEarlyInput(early);
    if (isCheckable({ type })) (binding.earlyChoices ??= new Map()).set(early, choice);
  }
  if (isCheckable({ type })) {
    const chosen = formatted(view);
    if (choice === undefined) return { ...props, checked: !!chosen };
    const choices = type === 'radio' ? [chosen] : toList(chosen);
    props.checked = chosen !== undefined && choices.some((one) => isSameChoice(one, choice));
    if (type === 'radio' && (props.checked || binding.chosenId === id)) {
      binding.chosenId = props.checked ? id : undefined;
    }
    props.value = optionText(choice);
    props.onChange = (event: unknown) => binding.change(event, choice);
  } else if (multiple && type !== 'email' && type !== 'file') {
    props.value = toList(view.read(valueOf));
  } else if (type !== 'file') {
    props.value = displayed(view, as === 'select' ? as : type);
    if (isNumberInput(type) || isDateInput(type)) {
      // Half a date fires no input event at all.
      props[isDateInput(type) ? 'onKeyUp' : 'onInput'] = (event: unknown) =>
        binding.noticeBadInput(event);
    }
  }
  return props;
}

export function getInputProps(view: FieldView, own?: Props): Props {
  const { source } = view;
  const { binding, options } = source;
  const given = own ? { ...options, ...own } : options;
  const choice = isCheckable(given) ? given.value : undefined;
  // As in HTML, `required` on any one of the choices holds for the group.
  source.hasRequiredChoice ||= choice !== undefined && !!own?.required;
  binding.inputProps = source.hasRequiredChoice ? { ...own, required: true } : own;
  if (choice === undefined && own?.id !== binding.ownInputId) {
    binding.ownInputId = own?.id;
    binding.mustRender = true;
  }

  const props = valueProps(view, given, (own?.id as string) ?? inputId(source, choice));
  props.name = view.read(inputName);
  addAria(props, view, choice === undefined);
  const { value } = props;
  mergeProps(props, options, OWN_OPTIONS);
  if (own) mergeProps(props, own);
  if (choice !== undefined) props.value = value;
  // On each box of a group, `required` would have the browser insist on every one of them.
  if (choice !== undefined && given.type === 'checkbox') delete props.required;
  return props;
}

function getTextInputProps(view: FieldView, own?: Props): Props {
  const { binding, options } = view.source;
  const label = view.read(labelOf);
  binding.inputProps = own;
  const props: Props = {
    ref: binding.ref,
    value: String(displayed(view, 'text')),
    onChangeText: binding.onChange,
    onBlur: binding.onBlur,
  };
  if (options.disabled) props.editable = false;
  if (options.type === 'password') props.secureTextEntry = true;
  // React Native has no `<label>`.
  if (typeof label === 'string') props['aria-label'] = label;
  return mergeProps(addAria(props, view, true), own);
}

function getLabelProps({ source }: FieldView, own?: Props): Props {
  const { value: choice = source.options.value, ...rest } = own ?? {};
  const htmlFor = inputId(source, choice);
  return mergeProps({ id: `${choice === undefined ? source.id : htmlFor}label`, htmlFor }, rest);
}

export function getHelperProps({ source }: FieldView, own?: Props): Props {
  const { binding, options } = source;
  if (!binding.hasHelper && !options.helperText) binding.hasHelper = binding.mustRender = true;
  return mergeProps({ id: helperId(source) }, own);
}

/** Each render gets getters of its own, so that React Compiler calls them again. */
function getter(get: (view: FieldView, own?: Props) => Props): (view: FieldView) => unknown {
  return (view) => (own?: Props) => get(view, own);
}

export const FIELD_MEMBERS: Members<Rendered<FieldBinding>> = {
  // A field's view is a group's and more.
  ...(GROUP_MEMBERS as unknown as Members<Rendered<FieldBinding>>),
  helperText: ({ source }) => source.options.helperText,
  onChange: ({ source }) => source.binding.onChange,
  onBlur: ({ source }) => source.binding.onBlur,
  getInputProps: getter(getInputProps),
  getTextInputProps: getter(getTextInputProps),
  getLabelProps: getter(getLabelProps),
  getHelperProps: getter(getHelperProps),
};
