/** Browsers do not always show the value that React gives an input. */
import { convert } from '../../../values/convert.js';
import { NATIVE } from '../../../values/numbers.js';
import { readValue } from '../../../kernel/index.js';
import { wantedType } from '../../../form/field-shapes.js';
import { kindOf, settleInput, takeInput } from '../../../dom/index.js';
import type { InputLike } from '../../../dom/index.js';
import type { FieldBinding } from '../field-binding.js';
import { declaredType } from '../field-rules.js';
import type { Quirk } from './quirk.js';
import { isUncontrolled } from './widgets.js';

/** A select with no blank option shows its first, and a range its middle, which is then chosen. */
export function valueShownUnasked({ attached: [input], rendered }: FieldBinding): unknown {
  const kind = input && kindOf(input.type);
  if (!kind?.isNeverBlank || !input?.value) return undefined;
  const { parse } = rendered.options;
  if (parse) return parse(input.value);
  const type = declaredType(rendered) ?? kind.declares?.type ?? wantedType(rendered.node);
  return convert(input.value, type, NATIVE);
}

function formattedValue({ currentNode, rendered: { options } }: FieldBinding): unknown {
  const value = readValue(currentNode);
  return options.format && value != null ? options.format(value) : value;
}

function afterShow(field: FieldBinding): void {
  for (const input of field.attached) {
    const kind = kindOf(input.type);
    if (kind.afterShow && field.isUpToDate && !isUncontrolled(field)) {
      kind.afterShow(input, field.currentNode, formattedValue(field));
    }
  }
}

/** A select may lack the option, and a date input drops what it cannot read. */
export const unshownValues: Quirk = {
  onCommit: afterShow,
  onCollect(field, isFinal) {
    afterShow(field);
    if (!isFinal) return;
    for (const input of field.inputs()) {
      if (!kindOf(input.type).settle || !field.isUpToDate || isUncontrolled(field)) continue;
      const { parse } = field.rendered.options;
      settleInput(field.currentNode, input, formattedValue(field), { parse });
    }
  },
};

/** Whether each box was ticked when React last wrote to it. */
const ticks = new WeakMap<InputLike, boolean | undefined>();

/** After Back, Chromium ticks boxes again with no click, which is all that React listens for. */
export const restoredTicks: Quirk = {
  onCommit({ attached, rendered }) {
    if (rendered.choices) for (const input of attached) ticks.set(input, input.checked);
  },
  onCollect(field) {
    const { choices, options } = field.rendered;
    if (!choices || !field.isUpToDate) return;
    for (const input of field.inputs()) {
      const isRestored = choices.has(input.id) && input.checked !== ticks.get(input);
      if (!isRestored || !ticks.has(input)) continue;
      ticks.set(input, input.checked);
      takeInput(field.currentNode, input, { parse: options.parse, choice: choices.get(input.id) });
    }
  },
};
