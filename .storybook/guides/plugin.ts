import { relative } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { blocksOf } from './blocks.ts';
import { read, root } from './contents.ts';
import { targetOf } from './links.ts';

const SUFFIX = '?guide';

function moduleOf(page: string): string {
  // The URL of an image or another file is known only to Vite, so the module imports it.
  const files: string[] = [];
  const blocks = blocksOf(read(page), (href) => {
    const target = targetOf(href, page);
    if (!target || 'url' in target) return target?.url;
    return `__FILE_${files.push(normalizePath(target.file)) - 1}__`;
  });
  return [
    ...files.map((file, n) => `import file${n} from ${JSON.stringify(`${file}?url&no-inline`)};`),
    `export default ${JSON.stringify(blocks).replace(/__FILE_(\d+)__/g, '" + file$1 + "')};`,
  ].join('\n');
}

/** Makes `import blocks from 'docs/saving.md?guide'` give that page, ready for `Guide`. */
export function guides(): Plugin {
  return {
    name: 'formkeel:guides',
    enforce: 'pre',
    load(id) {
      if (!id.endsWith(SUFFIX)) return null;
      const file = id.slice(0, -SUFFIX.length);
      this.addWatchFile(file);
      return moduleOf(normalizePath(relative(root, file)));
    },
  };
}
