import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** The root of the checkout. */
export const root = resolve(import.meta.dirname, '../..');

const { paths } = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8')).compilerOptions;

/** Each public entry (`formkeel`, `formkeel/core`…) and the source file behind it. */
export const entries = Object.fromEntries(
  Object.entries(paths).map(([name, [file]]) => [name, join(root, file)]),
);

/** The same entries, and the module that `npm run build` makes of each. */
export const builtEntries = Object.fromEntries(
  Object.entries(paths).map(([name, [file]]) => [
    name,
    join(root, file.replace('lib', 'dist/esm').replace(/\.ts$/, '.js')),
  ]),
);
