import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../support/project.mjs';

export const here = import.meta.dirname;

/** Where the tools find `formkeel`: the files that a release holds, as `npm run build` left them. */
export const library = join(here, 'node_modules/formkeel');

const { files } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
rmSync(library, { recursive: true, force: true });
for (const name of ['package.json', ...files]) {
  cpSync(join(root, name), join(library, name), { recursive: true });
}

/** Runs a program here, and returns its output. If it fails, the error holds all that it printed. */
export function run(program, args) {
  try {
    return execFileSync(program, args, { cwd: here, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

export const limitsPage = readFileSync(join(root, 'docs/limits.md'), 'utf8');
