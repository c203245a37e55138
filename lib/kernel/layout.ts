/**
 * An app can load several copies of the library, such as its ESM and CommonJS builds. They may
 * share a form only if their internals are alike, so the build replaces this with their digest.
 */
const LAYOUT_VERSION = 'source';

/** A key that is the same in each copy of the library that has this layout. */
export function sharedKey(name: string): symbol {
  return Symbol.for(`formkeel.${name}.${LAYOUT_VERSION}`);
}
