/** Browsers do not always show the value that React gives an input. */
import type { InputLike } from '../../../dom/index.js';
import { convert } from '../../../values/convert.js';
import { NATIVE } from '../../../values/numbers.js';
import { readValue } from '../../../kernel/index.js';
import { wantedType } from '../../../form/field-shapes.js';
import { TEXT, kindOf, settleInput } from '../../../dom/index.js';
import type { FieldBinding } from '../field-binding.js';
import { declaredType } from '../field-rules.js';
import type { Quirk } from './quirk.js';
import { noteChoices, takeSilentChanges } from './silent-changes.js';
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

/** The usual case: one text input, which shows whatever it is given. */
function loneTextInput({ attached }: FieldBinding): InputLike | undefined {
  return attached.length === 1 && kindOf(attached[0]!.type) === TEXT ? attached[0] : undefined;
}

function afterShow(field: FieldBinding): void {
  if (loneTextInput(field)) return;
  for (const input of field.attached) {
    const kind = kindOf(input.type);
    if (kind.afterShow && field.isUpToDate && !isUncontrolled(field)) {
      kind.afterShow(input, field.currentNode, formattedValue(field));
    }
  }
  noteChoices(field);
}

/** A select may lack the option, and a date input drops what it cannot read. */
export const unshownValues: Quirk = {
  onCommit: afterShow,
  onCollect(field, occasion) {
    const text = loneTextInput(field);
    if (text && text.value === field.node!.value) return;
    takeSilentChanges(field);
    afterShow(field);
    if (occasion === 'change') return;
    for (const input of field.inputs()) {
      if (!kindOf(input.type).settle || !field.isUpToDate || isUncontrolled(field)) continue;
      const { parse } = field.rendered.options;
      settleInput(field.currentNode, input, formattedValue(field), { parse, occasion });
    }
  },
};
