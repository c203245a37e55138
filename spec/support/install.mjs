// Installs packages that live under spec/: node spec/support/install.mjs <folder>...
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from './project.mjs';

/** Runs `npm ci` in `folder`, unless its install already matches its manifest and lock file. */
export function ensureInstalled(folder) {
  const cwd = resolve(root, folder);
  const stamp = join(cwd, 'node_modules/.install-stamp');
  const digest = createHash('sha256')
    .update(readFileSync(join(cwd, 'package.json')))
    .update(readFileSync(join(cwd, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;

  console.log(`Installing ${folder}`);
  execSync('npm ci --include=dev --no-audit --no-fund', { cwd, stdio: 'inherit' });
  mkdirSync(join(cwd, 'node_modules'), { recursive: true });
  writeFileSync(stamp, digest);
}

if (process.argv[1] === import.meta.filename) process.argv.slice(2).forEach(ensureInstalled);
