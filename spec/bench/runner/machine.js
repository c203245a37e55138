import { readFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { root } from '../../support/project.mjs';
import { benchFolder } from './bundle.js';

const manifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** What a reader needs in order to repeat a run. */
export function describeMachine(browserVersion) {
  const memory = Math.round(totalmem() / 2 ** 30);
  return {
    date: new Date().toISOString().slice(0, 10),
    hardware: `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${memory} GiB, ${type()} ${arch()}`,
    browser: `headless Chromium ${browserVersion}`,
    versions: { formkeel: manifest(root).version, ...manifest(benchFolder).dependencies },
  };
}
