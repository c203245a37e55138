import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import Slugger from 'github-slugger';
import { marked } from 'marked';
import { root } from '../support/project.mjs';

/** The README and every page of the manual, as paths from the root. */
export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const read = (page) => readFileSync(join(root, page), 'utf8');

function tokensIn(page, ...types) {
  const found = [];
  marked.walkTokens(marked.lexer(read(page)), (token) => {
    if (types.includes(token.type)) found.push(token);
  });
  return found;
}

/** The language that each block of code is marked with. */
export function languagesIn(page) {
  return tokensIn(page, 'code').map(({ lang }) => lang);
}

/** The TypeScript blocks of a page, each with the line on which its code starts. */
export function examplesIn(page) {
  const source = read(page);
  const fences = [...source.matchAll(/^[ >]*```tsx?$/gm)];
  return tokensIn(page, 'code')
    .filter(({ lang }) => lang === 'ts' || lang === 'tsx')
    .map(({ lang, text }, index) => {
      const line = source.slice(0, fences[index].index).split('\n').length + 1;
      return { page, line, code: text, fileName: `${page.replace(/\W/g, '-')}-${line}.${lang}` };
    });
}

/** The targets of the links and images that stay within the project. */
export function relativeLinksIn(page) {
  return tokensIn(page, 'link', 'image')
    .map(({ href }) => href)
    .filter((href) => !URL.canParse(href));
}

const plainText = ({ tokens, text }) => (tokens ? tokens.map(plainText).join('') : text);

/** The anchors that GitHub gives to the headings of a page. */
export function anchorsIn(page) {
  const slugger = new Slugger();
  return tokensIn(page, 'heading').map((heading) => slugger.slug(plainText(heading)));
}

/** Whether a link on `page` leads to a file under `folder`, and to a heading that it has. */
export function resolves(href, page, folder = root) {
  const [path, anchor] = href.split('#').map(decodeURIComponent);
  const target = path ? posix.join(posix.dirname(page), path) : page;
  if (target.startsWith('..') || !existsSync(join(folder, target))) return false;
  return anchor === undefined || anchorsIn(target).includes(anchor);
}
