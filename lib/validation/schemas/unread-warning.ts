/** Only development builds import this. */
import { convert } from '../../values/convert.js';
import { memoised } from '../../values/memoised.js';
import type { Reading } from '../../values/numbers.js';
import { formatPath, isIndex, parsePath } from '../../values/path.js';
import type { Keys } from '../../values/path.js';
import type { Shape } from './shape.js';

const MAX_WARNINGS = 20;
const warnedOf = /* @__PURE__ */ memoised<object, Set<string>>(() => new Set());

/** Names a path whose text was refused, where we could not tell which type to read it as. */
export function warnIfUnread(
  root: Shape,
  keys: Keys,
  text: string,
  reading: Reading,
  base: string,
): void {
  const isUnread = (shape: Shape | undefined): boolean => !!shape?.types.includes('unreadable');
  const found = keys.reduce<Shape | undefined>(
    (shape, key) => (isUnread(shape) ? shape : shape?.child(key)),
    root,
  );
  const types = ['number', 'date', 'boolean'] as const;
  if (!isUnread(found) || types.every((type) => convert(text, type, reading) === text)) return;
  const path = formatPath([...parsePath(base), ...keys].map((key) => (isIndex(key) ? '*' : key)));
  // By the part, as a keystroke runs an excerpt of the schema, which has a root of its own.
  const warned = warnedOf(found!.sources[0]!);
  if (warned.has(path) || warned.size >= MAX_WARNINGS) return;
  warned.add(path);
  console.warn(
    `Formkeel cannot tell which type the schema wants at "${path}", so it was given text. ` +
      `Say so in the "types" option: { "${path}": Number }, or String if text is right.`,
  );
}
