import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from './npm.mjs';
import { root } from './project.mjs';

/** Builds and packs the library into `folder`, as `npm publish` would. Returns the tarball's path. */
export function packLibrary(folder) {
  mkdirSync(folder, { recursive: true });
  npm(['pack', '--pack-destination', folder], { cwd: root });
  const { name, version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  return join(folder, `${name}-${version}.tgz`);
}
