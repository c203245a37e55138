import { statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { contents, idOf, root } from './contents.ts';

/** Where a link leads: to a URL, to a file that the build must carry, or nowhere that it can show. */
export type Target = { url: string } | { file: string } | undefined;

/** What a link in the guide at `page`, written for the repository, means in the Storybook. */
export function targetOf(href: string, page: string): Target {
  if (URL.canParse(href)) return { url: href };
  const [name, anchor] = href.split('#');
  const path = name ? posix.join(posix.dirname(page), decodeURIComponent(name)) : page;
  if (contents().some((guide) => guide.path === path)) {
    return { url: `./?path=/docs/${idOf(path)}--docs${anchor ? `#${anchor}` : ''}` };
  }
  const isFile = statSync(join(root, path), { throwIfNoEntry: false })?.isFile();
  return isFile ? { file: join(root, path) } : undefined;
}
