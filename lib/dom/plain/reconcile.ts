/** Decides whether a plain input or its field has the newer value. */
import { isEqual } from '../../values/equality.js';
import { toList } from '../../values/structure.js';
import { changeSettings } from '../../kernel/index.js';
import type { FieldNode } from '../../kernel/index.js';
import { reactPropsOf, setText } from '../elements.js';
import type { InputLike } from '../elements.js';
import { isCheckable, kindOf } from '../kinds/table.js';
import { isRowOfName } from '../posting/names.js';
import type { PlainBinding } from '../state.js';
import { takeInput } from '../take-input.js';
import { contentOf, isControlled, writeTo } from './bindings.js';

/** An input that starts with a value of its own gives its field that default. */
function takeAsDefault(input: InputLike, node: FieldNode): void {
  const { value } = kindOf(input.type).read(input, node, {});
  const first = node.bindings[0]!;
  // The boxes of a group each add to the default that the ones before them began.
  const isGroup = input.type === 'checkbox' && Array.isArray(value);
  const defaultValue = isGroup ? [...toList(first.settings.defaultValue), ...toList(value)] : value;
  changeSettings(node, first, { ...first.settings, defaultValue });
}

/** React leaves such text alone, so it would be shown while the form's own value was sent. */
function hasOwnStart(input: InputLike): boolean {
  const props = reactPropsOf(input);
  return kindOf(input.type).prop === 'value' && props?.defaultValue != null && props.value == null;
}

function showOwnStart(input: InputLike): void {
  if (isCheckable(input)) input.checked = !!input.defaultChecked;
  else if (!input.options) setText(input, input.defaultValue ?? '');
  for (const option of Array.from(input.options ?? [])) option.selected = !!option.defaultSelected;
}

/** Makes an input that React has reused for another field show that field, as a new one would. */
function startOver(input: InputLike, binding: PlainBinding): void {
  binding.isReused = false;
  binding.seen = undefined;
  if (isControlled(input)) return;
  if (binding.node.value === undefined) showOwnStart(input);
  else writeTo(input, binding);
}

/** Brings an input and its value into agreement, whichever of the two is the newer. */
export function reconcile(input: InputLike, binding: PlainBinding): void {
  if (binding.isReused) startOver(input, binding);
  const { node, isDriven } = binding;
  const kind = kindOf(input.type);
  // A select chooses by itself when its options change, so it is then as good as new.
  const offered = input.options && Array.from(input.options, ({ value }) => value);
  const seen = isEqual(offered, binding.offered) ? binding.seen : undefined;
  const isNew = seen === undefined;
  // Options that have gone take their ticks with them, which is not the user's doing.
  const left =
    offered && (binding.seen as string[] | undefined)?.filter((one) => offered.includes(one));
  binding.offered = offered;
  binding.seen = contentOf(input);
  if (binding.settings.disabled || input.readOnly || isEqual(seen, binding.seen)) return;

  const isText = !isCheckable(input) && !offered;
  const mayBeFormatted = isDriven && isText && input.value && !node.typed?.problem;
  const isFilledIn = kind.wasFilledIn(input) && !isEqual(left, binding.seen);
  if ((!isNew && !mayBeFormatted) || isFilledIn) return takeInput(node, input);
  if (!isNew) return;
  if (node.value !== undefined) {
    if (kind.lacksValue(input, node) || hasOwnStart(input)) writeTo(input, binding);
  } else if (isCheckable(input) ? input.checked : input.value || isRowOfName(input, node)) {
    takeAsDefault(input, node);
  }
}
