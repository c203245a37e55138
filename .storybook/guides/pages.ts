import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { contents, idOf, root, type Page } from './contents.ts';

const folder = join(root, '.storybook/guides/generated');

const fileOf = ({ path }: Page): string => `${idOf(path)}.mdx`;

function mdxOf({ path, title, section }: Page): string {
  // A slash in a title, as in "shadcn/ui", would make a folder. This one is the division slash.
  const place = ['Manual', section, title].flatMap((name) => name?.replaceAll('/', '∕') ?? []);
  return `import { Meta } from '@storybook/addon-docs/blocks';
import blocks from ${JSON.stringify(`../../../${path}?guide`)};
import { Guide } from '../Guide.js';

<Meta id="${idOf(path)}" title="${place.join('/').replaceAll('"', '&quot;')}" />

<Guide blocks={blocks} />
`;
}

/**
 * Storybook lists a page only if it is an MDX file, so this writes one that imports each guide.
 * Returns their paths from .storybook/, in the order of the sidebar.
 */
export function writeGuidePages(): string[] {
  const pages = contents();
  const files = pages.map(fileOf);
  mkdirSync(folder, { recursive: true });
  for (const file of readdirSync(folder)) if (!files.includes(file)) rmSync(join(folder, file));
  for (const page of pages) writeFileSync(join(folder, fileOf(page)), mdxOf(page));
  return files.map((file) => `./guides/generated/${file}`);
}
