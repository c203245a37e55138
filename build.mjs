// Builds dist/esm and dist/cjs, each with one module per module of lib/. Nothing is bundled, so
// 'use client' stays where it was written, the entries share one copy of everything, and an app's
// bundler can drop whole modules.
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';

process.chdir(import.meta.dirname);

function emitDeclarations() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const { status } = spawnSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
  cpSync('dist/esm', 'dist/cjs', { recursive: true });
}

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
    tsconfig: 'tsconfig.build.json',
    logLevel: 'warning',
  });
}

rmSync('dist', { recursive: true, force: true });
emitDeclarations();
await Promise.all([emitModules('esm'), emitModules('cjs')]);
// Node and TypeScript take a file's format from the nearest package.json; bundlers, `sideEffects`.
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
