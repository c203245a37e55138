import { isDomElement } from '../elements.js';
import type { InputLike } from '../elements.js';
import { kindOf } from './table.js';

/** The answer that an untouched input gives. Where something has to be chosen, there is none. */
export function blankIn(input: unknown): '' | false | undefined {
  if (!isDomElement(input) || input.matches('[role=combobox],[aria-hidden]')) return undefined;
  const kind = kindOf((input as InputLike).type);
  if (kind.blank?.({ multiple: (input as InputLike).multiple }) !== undefined) return false;
  return kind.isAutofilled || kind.badInputHandler ? '' : undefined;
}
