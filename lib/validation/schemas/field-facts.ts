/** What a form asks of a schema about one field. None of it runs a refinement or a transform. */
import type { TypeName } from '../../values/convert.js';
import { isEqual, reuse } from '../../values/equality.js';
import type { Keys } from '../../values/path.js';
import { getOwn, isStructure, keysOf } from '../../values/structure.js';
import { takes } from './shape.js';
import type { Shape } from './shape.js';

/** The shape at `key` of a group, given the `member` that its values have chosen. */
export function childShape(group: Shape, member: Shape, key: string): Shape | undefined {
  // A field that chooses the member has to keep all its choices.
  const child = group.child(key);
  return child && !child.has('type') ? child : member.child(key);
}

/** The shape at `keys` of `value`. */
export function shapeIn(root: Shape, keys: Keys, value: unknown): Shape | undefined {
  let shape: Shape | undefined = root;
  let group = value;
  for (const key of keys) {
    shape &&= childShape(
      shape,
      shape.narrow((tag) => getOwn(group, tag)),
      key,
    );
    group = getOwn(group, key);
  }
  return shape;
}

/**
 * The type in which a form holds this field's input. There is none where text may stay text: the
 * schema reads it by itself, or takes a fixed word beside a number.
 */
export function inputTypeOf(shape: Shape): TypeName | undefined {
  const { type, choices } = shape;
  const hasWords = choices.some((choice) => typeof choice === 'string');
  return type === 'bigint' || hasWords || shape.has('coerces') ? undefined : type;
}

export function mayBeMissing({ isOptional, isNullable, choices }: Shape): boolean {
  return isOptional || isNullable || choices.includes(undefined);
}

/** Zod 4 and Valibot skip the code around an optional field whose key is left out, so that stays. */
export function mayLoseKey({ isOptional, parts: [outermost] }: Shape): boolean {
  return isOptional && !(outermost!.hasCode && !outermost!.type);
}

function wordsMissing(shape: Shape): boolean {
  return shape.has('hasOwnMessage') || shape.has('wordsMissing');
}

/** Whether the field would fail in a form if it were left blank. */
export function isRequiredBy(shape: Shape): boolean {
  // Such as Yup's `mixed().required()`, which is how it asks for a file.
  if (shape.types.includes('unreadable')) return shape.parts[0]!.isOptional === false;
  if (shape.has('hasFallback')) return false;
  if (shape.takesBlank) return shape.type === 'string' && needsAnswer(shape) && wordsMissing(shape);
  return !mayBeMissing(shape) || shape.has('hasMinLengthOfOne');
}

/** Whether it takes the blank of a text input or a checkbox, yet not a choice that is never made. */
export function needsAnswer(shape: Shape): boolean {
  const hasBlank = shape.type === 'string' || shape.type === 'boolean';
  return hasBlank && !mayBeMissing(shape) && !shape.has('coerces');
}

/**
 * What an untouched text input or checkbox, or a group of checkboxes, is to be checked as: the same
 * as the page would post. It stays `undefined` if the schema takes that, or has a step or a message
 * for it. An item gets a blank whatever its type, to keep its place.
 */
export function blankOf(shape: Shape, isItem: boolean): '' | false | [] | undefined {
  if (mayBeMissing(shape) || shape.has('preprocesses') || wordsMissing(shape)) return undefined;
  if (shape.type === 'boolean') return false;
  if (shape.type === 'array') return [];
  const wantsText = shape.types.includes('string') || shape.choices.includes('');
  return wantsText || (isItem && !shape.takesText) ? '' : undefined;
}

function isInput(value: unknown, shape: Shape | undefined): boolean {
  if (!shape || value === undefined) return true;
  if (isStructure(value)) {
    return keysOf(value).every((key) => isInput(value[key], shapeIn(shape, [key], value)));
  }
  return !shape.has('preprocesses') && shape.parts.some((part) => takes(part, value));
}

const lastDefaults = new WeakMap<Shape, unknown>();

/** The schema's default, if it is the same each time and would pass as an input. */
export function defaultOf(shape: Shape): unknown {
  const part = shape.parts.find(({ getDefault }) => getDefault);
  if (!part || (part.defaultIsOutput && shape.holds('hasTransform'))) return undefined;
  const [value, again] = [part.getDefault!(), part.getDefault!()];
  const isConstant = isStructure(value) ? isEqual(value, again) : value === again;
  if (!isConstant || !isInput(value, shape)) return undefined;
  // A library may copy a list at each call, which a component would take for a change.
  return lastDefaults.set(shape, reuse(lastDefaults.get(shape), value)).get(shape);
}
