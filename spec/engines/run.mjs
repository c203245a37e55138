// Runs the browser specs in Firefox and WebKitGTK:
// node spec/engines/run.mjs [firefox|webkit] [spec files] [mocha options]
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from '../support/project.mjs';

const ENGINES = ['firefox', 'webkit'];

/** The Storybook's specs check the stories and their looks, rather than how an engine behaves. */
const isAboutStories = (name) => name.startsWith('stories');

function allSpecs() {
  const folder = join(root, 'spec/browser');
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.spec.ts') && !isAboutStories(name))
    .map((name) => join(folder, name));
}

const args = process.argv.slice(2);
const engines = ENGINES.includes(args[0]) ? [args.shift()] : ENGINES;
const firstOption = args.findIndex((arg) => arg.startsWith('-'));
const options = firstOption < 0 ? [] : args.splice(firstOption);
const files = args.length > 0 ? args.map((path) => resolve(path)) : allSpecs();

for (const engine of engines) {
  console.log(`\n▸ ${engine}`);
  const mocha = join(root, 'node_modules/mocha/bin/mocha.js');
  const { status } = spawnSync(
    process.execPath,
    [mocha, '--timeout', '120000', '--slow', '3000', ...options, ...files],
    { cwd: root, env: { ...process.env, SPEC_ENGINE: engine }, stdio: 'inherit' },
  );
  if (status !== 0) process.exitCode = 1;
}
