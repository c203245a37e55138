// Builds dist/esm and dist/cjs, each with one module per module of lib/. Nothing is bundled, so
// 'use client' stays where it was written, the entries share one copy of everything, and an app's
// bundler can drop whole modules.
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
import { registryItem } from './registry/item.mjs';
import { internalNames, shortNames } from './tools/internal-names.mjs';

process.chdir(import.meta.dirname);

const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(
  'tsconfig.build.json',
  {},
  ts.sys,
);
const program = ts.createProgram(fileNames, options);
const entries = Object.values(options.paths).map(([file]) => resolve(file));
// An app's minifier cannot know which properties are internal, so they are shortened here.
const mangled = shortNames(internalNames(program, entries), program);

function emitDeclarations() {
  const problems = [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
  if (problems.length > 0) {
    console.error(ts.formatDiagnostics(problems, ts.createCompilerHost(options)));
    process.exit(1);
  }
  cpSync('dist/esm', 'dist/cjs', { recursive: true });
}

/** Two builds may share a form only if they call its internals the same. */
const layoutVersion = {
  name: 'layout-version',
  setup({ onLoad }) {
    const digest = createHash('sha256').update(JSON.stringify(mangled)).digest('hex').slice(0, 8);
    onLoad({ filter: /kernel.layout\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace("'source'", `'${digest}'`),
      loader: 'ts',
    }));
  },
};

function emitModules(format) {
  return build({
    entryPoints: readdirSync('lib', { recursive: true })
      .filter((file) => /(?<!\.d)\.tsx?$/.test(file))
      .map((file) => join('lib', file)),
    outbase: 'lib',
    outdir: join('dist', format),
    format,
    // 'browser' would fix process.env.NODE_ENV, which is the app's to set. 'node' also lists a
    // CommonJS module's exports in the form that lets Node `import` them by name.
    platform: format === 'cjs' ? 'node' : 'neutral',
    target: 'es2022',
    charset: 'utf8',
    sourcemap: true,
    mangleProps: new RegExp(`^(${Object.keys(mangled).join('|')})$`),
    mangleCache: mangled,
    plugins: [layoutVersion],
    tsconfig: 'tsconfig.build.json',
    logLevel: 'warning',
  });
}

rmSync('dist', { recursive: true, force: true });
emitDeclarations();
await Promise.all([emitModules('esm'), emitModules('cjs')]);
// Node and TypeScript take a file's format from the nearest package.json; bundlers, `sideEffects`.
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
mkdirSync('dist/shadcn');
writeFileSync('dist/shadcn/form-fields.json', JSON.stringify(registryItem, null, 2));
cpSync('registry/form-fields.tsx', 'dist/shadcn/form-fields.tsx');
