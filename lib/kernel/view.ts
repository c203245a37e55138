/** State and actions as an object whose properties are worked out when read, and remember that. */
import { mapValues } from '../values/structure.js';
import { sharedKey } from './layout.js';

/** How each property of a view is found. */
export type Members<Source> = Record<string, (view: View<Source>) => unknown>;

type Read<Source> = (source: Source) => unknown;

const HANDLER: ProxyHandler<View<unknown>> = {
  get(view, key) {
    if (key === SOURCE) return view.source;
    return Object.hasOwn(view.members, key)
      ? view.members[key as string]!(view)
      : Reflect.get({}, key);
  },
  has: (view, key) => key in view.members,
  ownKeys: (view) => Object.keys(view.members),
  getOwnPropertyDescriptor(view, key) {
    const get = (): unknown => HANDLER.get!(view, key, view);
    return Object.hasOwn(view.members, key)
      ? { get, enumerable: true, configurable: true }
      : undefined;
  },
};

/** The key of what an object handed to users was made from. Copies of the library share it. */
export const SOURCE = /* @__PURE__ */ sharedKey('source');

export class View<Source> {
  readonly source: Source;
  readonly members: Members<Source>;
  /** Each read followed by what it gave. One flat list, as every field has one. */
  #reads: unknown[] = [];

  constructor(source: Source, members: Members<Source>) {
    this.source = source;
    this.members = members;
  }

  /** The object for users. A proxy, unlike a class with getters, can be spread. */
  expose<Exposed>(): Exposed {
    return new Proxy(this as View<unknown>, HANDLER) as Exposed;
  }

  /** The current value, remembered as it was when first read. */
  read<Value>(read: (source: Source) => Value): Value {
    const value = read(this.source);
    if (!this.#reads.includes(read)) this.#reads.push(read, value);
    return value;
  }

  /** Whether anything that was read, other than `ignored`, has changed since. */
  isStale(ignored?: Read<Source>): boolean {
    const reads = this.#reads;
    for (let index = 0; index < reads.length; index += 2) {
      const read = reads[index] as Read<Source>;
      if (read !== ignored && !Object.is(read(this.source), reads[index + 1])) return true;
    }
    return false;
  }
}

/** Members that are read as state, so that a change makes the view stale. */
export function tracked<Source>(reads: Record<string, Read<Source>>): Members<Source> {
  return mapValues(reads, (read) => (view) => view.read(read));
}

/** Members that never change. */
export function constant<Source>(values: object): Members<Source> {
  return mapValues(values, (value) => () => value);
}
