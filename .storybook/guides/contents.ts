// Which pages the manual has: the README and whatever is in docs/, arranged as llms.txt lists them.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { marked } from 'marked';

export const root = fileURLToPath(new URL('../../', import.meta.url));

export interface Page {
  /** From the root of the project. */
  path: string;
  title: string;
  section?: string | undefined;
}

export const read = (path: string): string => readFileSync(join(root, path), 'utf8');

/** The id in the Storybook's URLs, which follows the file's name and so outlasts a new title. */
export const idOf = (path: string): string => `manual-${basename(path, '.md').toLowerCase()}`;

function indexedPages(): Page[] {
  const pages: Page[] = [];
  let section: string | undefined;
  marked.walkTokens(marked.lexer(read('llms.txt')), (token) => {
    if (token.type === 'heading' && token.depth === 2) section = token.text;
    if (token.type === 'link') pages.push({ path: token.href, title: token.text, section });
  });
  return pages;
}

/** Every page, in order. One that the index lacks comes last, under its own heading. */
export function contents(): Page[] {
  const docs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  const unplaced = new Set(['README.md', ...docs.map((name) => `docs/${name}`)]);
  const placed = indexedPages().filter(({ path }) => unplaced.delete(path));
  const rest = [...unplaced].map((path) => ({
    path,
    title: /^# (.+)/m.exec(read(path))?.[1] ?? basename(path),
  }));
  return [...placed, ...rest];
}
