import { localePack } from '../../validation/index.js';
import type { Members, View } from '../../kernel/index.js';
import { isCheckable, kindOf, kindOfProps, toOptionText } from '../../dom/index.js';
import { noteMaybeSpread } from '../habits.js';
import { mergeProps } from '../merge-props.js';
import type { Props } from '../merge-props.js';
import { FieldDisplay } from './display.js';
import { inputName } from './field-binding.js';
import type { FieldBinding } from './field-binding.js';
import { GROUP_MEMBERS, isAnnounced, isRequired, shownLabel, shownOf } from './field-state.js';
import { lockProps } from './locks.js';
import { editHandlerOf, errorId, formOption, timeZoneOf } from './node-binding.js';
import type { Rendered } from './node-binding.js';
import { noticeBadInput } from './quirks/browsers.js';
import { noteServerInput } from './quirks/early-input.js';
import { noteRadioButton } from './quirks/renaming.js';
import { isWrapped } from './quirks/widgets.js';

export type FieldView = View<Rendered<FieldBinding>>;

/** The options that are the field's own business. The rest are for its input. */
const OWN_OPTIONS = new Set([
  'id',
  'name',
  'rules',
  'errorMessages',
  'label',
  'defaultValue',
  'removeOnUnmount',
  'helperText',
  'parse',
  'format',
  'emptyValue',
  'showErrorsOn',
  'hideWhenOff',
  'as',
  'render',
  'children',
  'value',
]);

function inputId({ id, options, binding }: Rendered<FieldBinding>, choice?: unknown): string {
  if (choice === undefined) return (binding.ownInputId as string | undefined) ?? options.id ?? id;
  const text = typeof choice === 'object' ? JSON.stringify(choice) : String(toOptionText(choice));
  return options.value === undefined ? `${id}-${encodeURIComponent(text)}` : (options.id ?? id);
}

function helperId({ id }: Rendered): string {
  return `${id}helper`;
}

export function warningId({ id }: Rendered): string {
  return `${id}warning`;
}

function requiredHint({ node }: Rendered): string {
  return localePack(node.store.wording.locale)?.requiredHint ?? 'required';
}

function isTypedInto(given: Props | undefined): boolean {
  const { as = 'input', type = 'text' } = given ?? {};
  return !!given && (as === 'input' || as === 'textarea') && !!kindOf(type).isAutofilled;
}

function addAria(props: Props, view: FieldView, given?: Props): Props {
  const { source } = view;
  const hasError = view.read(shownOf).issues.length > 0;
  const hasHelper = source.binding.hasHelper || source.options.helperText;
  if (hasError) props['aria-invalid'] = true;
  if (!isWrapped(source.binding) && view.read(isRequired)) {
    // ARIA lets only a radio group be required, and that element is not ours.
    if (given?.type === 'radio') props['aria-description'] = view.read(requiredHint);
    else props['aria-required'] = true;
  }
  // Orca reads a description twice when it has changed, but an error message only for typed text.
  const isDescribed = hasError && !(isAnnounced(source) && isTypedInto(given));
  if (hasError && !isDescribed) props['aria-errormessage'] = errorId(source);
  if (isDescribed || hasHelper) {
    const ids = [isDescribed && errorId(source), hasHelper && helperId(source)];
    props['aria-describedby'] = ids.filter(Boolean).join(' ');
  }
  return props;
}

/** The props that give an input of this kind its value, and take its changes. */
export function valueProps(view: FieldView, given: Props, id: string): Props {
  const { binding } = view.source;
  const kind = kindOfProps(given);
  const choice = kind.prop === 'checked' ? given.value : undefined;
  const { ref, onChange, onBlur } = binding;
  const props: Props = { id, ref, onChange, onBlur };
  if (binding.isHydrating) noteServerInput(id);
  if (kind.prop === 'checked') (view.source.choices ??= new Map()).set(id, choice);
  const shown = kind.prop && kind.show!(new FieldDisplay(view, kind, given));
  if (kind.prop === 'value') props.value = shown;
  else if (kind.prop) props.checked = shown;
  if (kind.badInputHandler) {
    props[kind.badInputHandler] = (event: unknown) => noticeBadInput(binding, event);
  }
  if (choice !== undefined) {
    if (given.type === 'radio') noteRadioButton(binding, id, props.checked);
    props.value = String(toOptionText(choice));
    props.onChange = (event: unknown) => binding.change(event, choice);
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
    binding.renderAgain();
  }

  const props = valueProps(view, given, (own?.id as string) ?? inputId(source, choice));
  props.name = view.read(inputName);
  addAria(props, view, given);
  const { value } = props;
  mergeProps(props, options, OWN_OPTIONS);
  if (timeZoneOf(source)) delete props.timeZone;
  if (editHandlerOf(source)) delete props.onEdit;
  if (formOption(options)) delete props.form;
  if (own) mergeProps(props, own);
  if (source.lock) Object.assign(props, lockProps(source.lock, given));
  if (choice !== undefined) props.value = value;
  // On each box of a group, `required` would have the browser insist on every one of them.
  if (choice !== undefined && given.type === 'checkbox') delete props.required;
  // For as long as a `required` input is empty, Firefox calls it and its whole form invalid.
  if (isAnnounced(source) && typeof (options.as ?? '') === 'string') delete props.required;
  return props;
}

function getTextInputProps(view: FieldView, own?: Props): Props {
  const { binding, options } = view.source;
  const label = view.read(shownLabel);
  binding.inputProps = own;
  const props: Props = {
    ref: binding.ref,
    value: String(new FieldDisplay(view, kindOf('text'), {}).text),
    onChangeText: binding.onChange,
    onBlur: binding.onBlur,
  };
  if (options.disabled || view.source.lock) props.editable = false;
  if (options.type === 'password') props.secureTextEntry = true;
  // React Native has no `<label>`.
  if (typeof label === 'string') props['aria-label'] = label;
  return mergeProps(addAria(props, view), own);
}

function getLabelProps({ source }: FieldView, own?: Props): Props {
  const { value: choice = source.options.value, ...rest } = own ?? {};
  const htmlFor = inputId(source, choice);
  // The choice comes last, so that no choice can spell the id of something else.
  const ofChoice =
    choice === undefined || source.options.value !== undefined
      ? ''
      : htmlFor.slice(source.id.length);
  return mergeProps({ id: `${source.id}label${ofChoice}`, htmlFor }, rest);
}

export function getHelperProps({ source }: FieldView, own?: Props): Props {
  const { binding, options } = source;
  if (!binding.hasHelper && !options.helperText) {
    binding.hasHelper = true;
    binding.renderAgain();
  }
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
  getTextInputProps(view) {
    if (process.env.NODE_ENV !== 'production') noteMaybeSpread(view.source.binding);
    return getter(getTextInputProps)(view);
  },
  getLabelProps: getter(getLabelProps),
  getHelperProps: getter(getHelperProps),
};
