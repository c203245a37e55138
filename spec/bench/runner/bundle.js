import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { builtEntries, entries as libraryEntries } from '../../support/project.mjs';

export const benchFolder = join(import.meta.dirname, '..');

function buildForProduction(contents, options) {
  return build({
    stdin: { contents, resolveDir: benchFolder },
    absWorkingDir: benchFolder,
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    jsx: 'automatic',
    legalComments: 'none',
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
    ...options,
  });
}

/** The script for one entry in one suite. A `readable` one keeps its names and has a source map. */
export async function bundlePage(suite, entry, { readable = false } = {}) {
  const source = `
    import './page/clock.js';
    import * as suite from './page/${suite}.js';
    import * as entry from './entries/${entry.file}';
    import { serveSteps } from './page/serve-steps.js';
    serveSteps(suite, entry);`;
  const { outputFiles } = await buildForProduction(source, {
    // lib/ would otherwise find a second React, in the root package.
    alias: { ...libraryEntries, react: join(benchFolder, 'node_modules/react') },
    minify: !readable,
    sourcemap: readable && 'external',
    outfile: 'page.js',
  });
  const textOf = (suffix) => outputFiles.find(({ path }) => path.endsWith(suffix))?.text;
  return { script: textOf('.js'), sourceMap: textOf('.map') };
}

/** The bytes that these imports add to an app, minified and gzipped. */
export async function bundleSize(...imports) {
  const source = imports
    .flatMap(Object.entries)
    .map(([from, names]) => `export { ${names} } from '${from}';`)
    .join('\n');
  const { outputFiles } = await buildForProduction(source, {
    alias: builtEntries,
    external: ['react', 'react-dom'],
    minify: true,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
