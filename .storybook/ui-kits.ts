import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import manifest from '../spec/widgets/package.json' with { type: 'json' };

const home = fileURLToPath(new URL('../spec/widgets/package.json', import.meta.url));
const kit = new RegExp(`^(${Object.keys(manifest.devDependencies).join('|')})(/|$)`);

/** Finds the UI kits in spec/widgets. That package has no React, so they use the root's copy. */
export function uiKits(): Plugin {
  return {
    name: 'ui-kits',
    enforce: 'pre',
    resolveId(source, importer, options) {
      if (!importer?.includes('/stories/ui-kits/') || !kit.test(source)) return null;
      return this.resolve(source, home, options);
    },
  };
}
