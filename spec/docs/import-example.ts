import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../support/project.mjs';

/** Runs an example as a module, from a folder in which the project's packages resolve. */
export async function importExample({ fileName, code }) {
  mkdirSync(join(root, '.cache'), { recursive: true });
  const folder = mkdtempSync(join(root, '.cache/example-'));
  try {
    writeFileSync(join(folder, fileName), code);
    return await import(pathToFileURL(join(folder, fileName)).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
