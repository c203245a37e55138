// Module hooks that let Node run the TypeScript in lib/ and spec/ as it stands.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { transform } from 'esbuild';
import { builtEntries, entries as sourceEntries, root } from '../project.mjs';
import { redirectReact } from './react-version.mjs';

const entries = process.env.SPEC_BUILT ? builtEntries : sourceEntries;

/** The TypeScript file that a relative `./name.js` stands for, if there is one. */
function sourceBehind(specifier, parentURL) {
  if (!/^\.\.?\/.*\.js$/.test(specifier) || !parentURL?.startsWith('file:')) return undefined;
  return ['.ts', '.tsx']
    .map((extension) => new URL(specifier.replace(/\.js$/, extension), parentURL))
    .find((url) => existsSync(url))?.href;
}

export function resolve(specifier, context, next) {
  if (Object.hasOwn(entries, specifier)) return next(pathToFileURL(entries[specifier]).href);
  return next(sourceBehind(specifier, context.parentURL) ?? redirectReact(specifier), context);
}

async function applyReactCompiler(source, filename) {
  const { transformAsync } = await import('@babel/core');
  const { code } = await transformAsync(source, {
    filename,
    babelrc: false,
    configFile: false,
    sourceMaps: 'inline',
    parserOpts: { plugins: ['typescript', 'jsx'] },
    // Outlining lifts callbacks to the top of the module, away from the variables of the spec
    // that their component is declared in.
    plugins: [['babel-plugin-react-compiler', { environment: { enableFunctionOutlining: false } }]],
  });
  return code;
}

export async function load(url, context, next) {
  if (!url.startsWith('file:') || !/\.tsx?$/.test(new URL(url).pathname)) return next(url, context);

  const file = fileURLToPath(url);
  const hasJsx = file.endsWith('.tsx');
  let source = readFileSync(file, 'utf8');
  // An app compiles its own components, never a library's.
  if (process.env.SPEC_COMPILER && hasJsx && !file.startsWith(join(root, 'lib'))) {
    source = await applyReactCompiler(source, file);
  }
  const { code } = await transform(source, {
    loader: hasJsx ? 'tsx' : 'ts',
    jsx: 'automatic',
    target: 'es2022',
    sourcefile: file,
    sourcemap: 'inline',
  });
  return { format: 'module', source: code, shortCircuit: true };
}
