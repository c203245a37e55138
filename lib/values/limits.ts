import { isStructure } from './structure.js';
import type { Structure } from './structure.js';

export const MAX_ENTRIES = 100_000;
export const MAX_LEVELS = 64;
/** The distinct keys of a post at all levels: `a.b` and `a.c` make three. Each costs memory. */
const MAX_KEYS = 250_000;

export type LimitUnit = 'entries' | 'levels' | 'keys';

/** Input is larger or deeper than we are willing to read. */
export class LimitError extends RangeError {
  readonly limit: number;
  readonly unit: LimitUnit;

  constructor(unit: LimitUnit) {
    const limit = unit === 'entries' ? MAX_ENTRIES : unit === 'keys' ? MAX_KEYS : MAX_LEVELS;
    super(`The form data is past the limit of ${limit.toLocaleString('en')} ${unit}.`);
    this.limit = limit;
    this.unit = unit;
  }
}

/** Gives a function that throws once it has been called for too many keys. */
export function keyCounter(): () => void {
  let keys = 0;
  return () => {
    if (++keys > MAX_KEYS) throw new LimitError('keys');
  };
}

/** Throws as soon as `values` proves too large or too deep, as a cycle is. */
export function enforceLimits(values: unknown): void {
  let entries = 0;
  const visit = (value: unknown, level: number): void => {
    if (level > MAX_LEVELS) throw new LimitError('levels');
    if (Array.isArray(value) && value.length > MAX_ENTRIES) throw new LimitError('entries');
    const keys = isStructure(value) ? Object.keys(value) : undefined;
    if (!keys?.length && ++entries > MAX_ENTRIES) throw new LimitError('entries');
    keys?.forEach((key) => visit((value as Structure)[key], level + 1));
  };
  visit(values, 0);
}
