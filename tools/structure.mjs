// The structure of lib/, as docs/architecture.md describes it. The lint rules enforce it.
import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';

const lib = resolve(import.meta.dirname, '../lib');

/** A module may import only from its own place in this list, or from an earlier one. */
const ORDER = [
  'values/',
  'validation/',
  'kernel/',
  'form/types.',
  'form/events.',
  'form/options.',
  'form/host.',
  'form/meta.',
  'form/field-shapes.',
  'form/entry/',
  'form/baseline/',
  'form/rules/',
  'form/errors/',
  'form/reactions/',
  'form/held/',
  'form/warn-once.',
  'form/lost-data.',
  'form/submit/',
  'form/',
  'dom/',
  'form/assemble.',
  'form/create-form.',
  'react/',
  'react/subscription/',
  'react/host/',
  'react/field/',
  'react/groups/',
  'react/widgets/',
  'react/form/',
];

/** A file's path inside lib/, or `undefined` if it is outside. */
export function pathInLib(file) {
  const path = relative(lib, file).replaceAll(sep, '/');
  return path.startsWith('..') ? undefined : path;
}

/** The place of a path in the order. The package's other entries come after all of it. */
export function rankOf(path) {
  const [best] = ORDER.filter((place) => path.startsWith(place)).sort(
    (a, b) => b.length - a.length,
  );
  return best ? ORDER.indexOf(best) : ORDER.length;
}

/** The nearest folder that has an index, or else the module itself. */
export function ownerOf(path) {
  for (let folder = dirname(path); folder !== '.'; folder = dirname(folder)) {
    if (existsSync(join(lib, folder, 'index.ts'))) return `${folder}/`;
  }
  return path.replace(/\.[jt]sx?$/, '');
}
