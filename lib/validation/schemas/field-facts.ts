/** What a form asks of a schema about one field. None of it runs a refinement or a transform. */
import type { TypeName } from '../../values/convert.js';
import { isEqual } from '../../values/equality.js';
import type { Keys } from '../../values/path.js';
import { getIn, isStructure } from '../../values/structure.js';
import { takes } from './shape.js';
import type { Shape } from './shape.js';

/** The shape at `keys`. `valueAt` is asked only for the fields that choose a member of a union. */
export function shapeAt(
  root: Shape | undefined,
  keys: Keys,
  valueAt: (keys: Keys) => unknown,
): Shape | undefined {
  return keys.reduce((shape, key, level) => {
    const narrowed = shape?.narrow((tag) => valueAt([...keys.slice(0, level), tag]));
    // A field that chooses the member has to keep all its choices.
    const child = shape?.child(key);
    return child && !child.has('type') ? child : narrowed?.child(key);
  }, root);
}

export function shapeIn(root: Shape, keys: Keys, value: unknown): Shape | undefined {
  return shapeAt(root, keys, (at) => getIn(value, at));
}

/**
 * The type in which a form holds this field's input. There is none where text may stay text: the
 * schema reads it by itself, or takes a fixed word beside a number.
 */
export function inputTypeOf(shape: Shape): TypeName | undefined {
  const { type, choices } = shape;
  const hasWords = choices.some((choice) => typeof choice === 'string');
  if (!shape.types.length && hasWords) return 'string';
  if (type === 'boolean' || type === 'string') {
    return hasWords && type !== 'string' ? undefined : type;
  }
  return type === 'bigint' || hasWords || shape.has('coerces') ? undefined : type;
}

export function mayBeMissing({ isOptional, isNullable, choices }: Shape): boolean {
  return isOptional || isNullable || choices.includes(undefined);
}

/** Whether the field would fail in a form if it were left blank. */
export function isRequiredBy(shape: Shape): boolean {
  // Such as Yup's `mixed().required()`, which is how it asks for a file.
  if (shape.types.includes('unreadable')) return shape.parts[0]!.isOptional === false;
  return !shape.takesBlank && (!mayBeMissing(shape) || shape.has('hasMinLengthOfOne'));
}

/**
 * What an untouched text input or checkbox, or a group of checkboxes, is to be checked as: the same
 * as the page would post. It stays `undefined` if the schema takes that, or has a message for it.
 */
export function blankOf(shape: Shape): '' | false | [] | undefined {
  if (mayBeMissing(shape) || shape.has('hasOwnMessage')) return undefined;
  if (shape.type === 'boolean') return false;
  if (shape.type === 'array') return [];
  return shape.types.includes('string') || shape.choices.includes('') ? '' : undefined;
}

/** The schema's default, if it is the same each time and would pass as an input. */
export function defaultOf(shape: Shape): unknown {
  const getDefault = shape.parts.find((part) => part.getDefault)?.getDefault;
  const [value, again] = [getDefault?.(), getDefault?.()];
  if (isStructure(value)) return isEqual(value, again) ? value : undefined;
  const isInput = !shape.has('preprocesses') && shape.parts.some((part) => takes(part, value));
  return isInput && value === again ? value : undefined;
}
