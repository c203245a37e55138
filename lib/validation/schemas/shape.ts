/** The one reading of a Standard Schema: what it wants at each path, learnt on first need. */
import { convert, typeNameOf } from '../../values/convert.js';
import type { TypeName } from '../../values/convert.js';
import { memoised } from '../../values/memoised.js';
import { NATIVE } from '../../values/numbers.js';
import { getOwn } from '../../values/structure.js';
import { arktype } from './arktype.js';
import { UNREADABLE } from './library.js';
import type { Library, Part, PartType } from './library.js';
import type { StandardSchema } from './standard-schema.js';
import { valibot } from './valibot.js';
import { yup } from './yup.js';
import { zod } from './zod.js';

const LIBRARIES = new Map([
  ['zod', zod],
  ['valibot', valibot],
  ['yup', yup],
  ['arktype', arktype],
]);
const OTHER_LIBRARY: Library = { describe: () => UNREADABLE };

const ANY_OTHER_KEY = '*';

/** What an input of each type holds when nobody has answered it. */
const BLANKS = new Map<unknown, unknown>([
  ['string', ''],
  ['boolean', false],
  ['array', []],
]);

export function libraryOf(schema: StandardSchema): Library {
  return LIBRARIES.get(schema['~standard'].vendor) ?? OTHER_LIBRARY;
}

/** `source` and all that it wraps, outermost first. */
function partsOf(source: object, library: Library, trail: object[] = []): Part[] {
  if (trail.includes(source)) return [];
  let part = UNREADABLE;
  try {
    part = library.describe(source);
  } catch {
    // A version whose internals we do not know is like any other library.
  }
  const inner = part.inner?.flatMap((one) => partsOf(one, library, [...trail, source])) ?? [];
  const isDemanded = part.isOptional === false;
  return [part, ...inner.map((one) => (isDemanded ? { ...one, isOptional: false } : one))];
}

/** Whether the library's own checks let `value` through this part. */
export function takes({ type, choices, refuses }: Part, value: unknown): boolean {
  if (choices?.includes(value) || type === 'any' || type === 'unreadable') return true;
  try {
    return type === typeNameOf(value) && !refuses?.(value);
  } catch {
    return true;
  }
}

function takesBlank(part: Part): boolean {
  const hasItems = part.type === 'array' && Object.keys(part.fields ?? {}).length > 0;
  return !hasItems && [...BLANKS.values()].some((blank) => takes(part, blank));
}

/** A field that takes only fixed values, and so can tell the members of a union apart. */
function isTag(field: Shape | undefined): field is Shape {
  return !!field?.choices.length && !field.has('type');
}

/** Whether `given`, which may still be text, could be the value of a member's tag. */
function fitsTag({ choices, types, isOptional, isNullable }: Shape, given: unknown): boolean {
  if (types.includes('boolean')) {
    const answer = convert(given, 'boolean', NATIVE) ?? false;
    return choices.includes(answer) || (!answer && (isOptional || isNullable));
  }
  return given == null || given === '' || choices.some((one) => String(one) === String(given));
}

/** The keys of the members' tags. The discriminator, which each fixes to one value, comes first. */
function tagsOf(members: Shape[]): string[] {
  const tags = members.flatMap((member) => member.keys.filter((key) => isTag(member.child(key))));
  const isFixed = (key: string): boolean =>
    members.every((member) => member.child(key)?.choices.length === 1);
  return [...new Set(tags)].sort((a, b) => +isFixed(b) - +isFixed(a));
}

/** A schema that goes on below this is taken to be recursive, and is not searched to its end. */
const DEEPEST_SEARCH = 12;

function search(shape: Shape, trait: keyof Part, depth: number): boolean {
  if (shape.has(trait) || depth > DEEPEST_SEARCH) return true;
  return [...shape.keys, ANY_OTHER_KEY].some((key) => {
    const child = shape.child(key);
    return !!child && search(child, trait, depth + 1);
  });
}

/** All that may stand at one path. */
export class Shape {
  readonly parts: Part[];
  /** The schemas that stand directly at this path. */
  readonly sources: object[];
  readonly choices: unknown[];
  /** The types that it takes. That of a fixed word is left out, as no reading makes one. */
  readonly types: PartType[];
  /** The keys that it names. */
  readonly keys: string[];
  readonly isOptional: boolean;
  readonly isNullable: boolean;
  /** Text is handed over as it is. */
  readonly takesText: boolean;
  readonly #library: Library;
  readonly #children = new Map<string | undefined, Shape | undefined>();
  readonly #narrowed = new Map<string, Shape>();
  readonly #held = new Map<keyof Part, boolean>();
  readonly #named: Set<string>;
  #members: Shape[] | undefined;
  #tags: string[] | undefined;
  #takesBlank: boolean | undefined;

  constructor(
    library: Library,
    sources: object[],
    parts = sources.flatMap((source) => partsOf(source, library)),
  ) {
    this.#library = library;
    this.sources = sources;
    this.parts = parts;
    this.choices = parts.flatMap((part) => part.choices ?? []);
    const chosen = this.choices.filter((one) => one != null && typeof one !== 'string');
    const types = [...parts.flatMap((part) => part.type ?? []), ...chosen.map(typeNameOf)];
    this.types = [...new Set(types as PartType[])];
    this.#named = new Set(parts.flatMap((part) => Object.keys(part.fields ?? {})));
    this.keys = [...this.#named];
    this.isOptional = this.has('isOptional');
    this.isNullable = this.choices.includes(null);
    this.takesText =
      this.has('preprocesses') || types.some((type) => /string|any|unreadable/.test(type));
  }

  has(trait: keyof Part): boolean {
    return this.parts.some((part) => part[trait]);
  }

  /** The one type that it wants of an input, if there is such a type. */
  get type(): TypeName | 'bigint' | undefined {
    const [type, other] = this.types;
    const isOpen = other || type === 'any' || type === 'unreadable' || this.has('preprocesses');
    return isOpen ? undefined : type;
  }

  /** Whether `''`, `false` or `[]` would pass, as far as the library's own checks go. */
  get takesBlank(): boolean {
    return (this.#takesBlank ??= this.parts.some(takesBlank));
  }

  /** Whether it is one of several groups, so that a key which it names may not belong at all. */
  get isUndecided(): boolean {
    if (this.parts.length < 2) return false;
    return !this.has('isIntersection') && this.parts.filter((part) => part.fields).length > 1;
  }

  /** Whether there may be a part with this trait here, or anywhere below. */
  holds(trait: keyof Part): boolean {
    if (!this.#held.has(trait)) this.#held.set(trait, search(this, trait, 0));
    return this.#held.get(trait)!;
  }

  names(key: string): boolean {
    return this.#named.has(key);
  }

  child(key: string): Shape | undefined {
    // All other keys share one shape, so posted names cannot fill the cache.
    const name = this.#named.has(key) ? key : undefined;
    const known = this.#children.get(name);
    if (known) return known;
    if (!this.#children.has(name)) {
      const sources = this.parts.flatMap(
        ({ fields, rest }) => (getOwn(fields, key) as object | undefined) ?? rest ?? [],
      );
      const child = new Shape(this.#library, sources);
      this.#children.set(name, child.types.length + child.choices.length ? child : undefined);
    }
    return this.#children.get(name);
  }

  /** For a union of objects: only the members whose fixed fields agree with what `read` gives. */
  narrow(read: (key: string) => unknown): Shape {
    const members = (this.#members ??= this.parts
      .filter((part) => part.fields && part.type === 'object')
      .map((part) => new Shape(this.#library, [], [part])));
    if (members.length < 2) return this;
    let fitting = members;
    for (const key of (this.#tags ??= tagsOf(members))) {
      if (fitting.length < 2) break;
      const given = read(key);
      const fewer = fitting.filter((member) => {
        const field = member.child(key);
        return !isTag(field) || fitsTag(field, given);
      });
      if (fewer.length) fitting = fewer;
    }
    if (fitting.length === members.length) return this;
    const id = fitting.map((member) => members.indexOf(member)).join();
    if (!this.#narrowed.has(id)) {
      const unfit = members.flatMap((member) => (fitting.includes(member) ? [] : member.parts));
      const parts = this.parts.filter((part) => !unfit.includes(part));
      this.#narrowed.set(id, new Shape(this.#library, this.sources, parts));
    }
    return this.#narrowed.get(id)!;
  }
}

export const shapeOf = /* @__PURE__ */ memoised(
  (schema: StandardSchema) => new Shape(libraryOf(schema), [schema]),
);
