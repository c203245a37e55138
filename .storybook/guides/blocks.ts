import Slugger from 'github-slugger';
import { Marked, type RendererObject, type Token } from 'marked';

/** A run of prose, or a block of code for Storybook to highlight. */
export type Block = { html: string } | { code: string; language: string };

/** The URL for a link or an image. Without one, a link is left as text. */
type UrlOf = (href: string) => string | undefined;

const plainText = (token: Token): string =>
  'tokens' in token && token.tokens
    ? token.tokens.map(plainText).join('')
    : 'text' in token
      ? token.text
      : '';

function rendererFor(urlOf: UrlOf): RendererObject {
  // The anchors are GitHub's, which are those that the guides link to.
  const slugger = new Slugger();
  return {
    heading(token) {
      const [tag, id] = [`h${token.depth}`, slugger.slug(plainText(token))];
      return `<${tag} id="${id}">${this.parser.parseInline(token.tokens)}</${tag}>`;
    },
    link({ href, tokens }) {
      const [url, text] = [urlOf(href), this.parser.parseInline(tokens)];
      return url ? `<a href="${url}" target="_top">${text}</a>` : text;
    },
    image({ href, text }) {
      return `<img src="${urlOf(href)}" alt="${text.replaceAll('"', '&quot;')}">`;
    },
  };
}

/** A wide table or diagram scrolls by itself, and whatever scrolls has to be reachable by keyboard. */
const scrolling = (html: string): string => `<div class="guide-wide" tabindex="0">${html}</div>`;

export function blocksOf(markdown: string, urlOf: UrlOf): Block[] {
  const marked = new Marked({ renderer: rendererFor(urlOf) });
  const blocks: Block[] = [];
  for (const token of marked.lexer(markdown)) {
    // The highlighter takes the indent off a first line, which would bend a diagram.
    if (token.type === 'code' && token.lang && token.lang !== 'text') {
      blocks.push({ code: token.text, language: token.lang });
      continue;
    }
    const rendered = marked.parser([token]);
    const html = ['table', 'code'].includes(token.type) ? scrolling(rendered) : rendered;
    const last = blocks.at(-1);
    if (last && 'html' in last) last.html += html;
    else if (html) blocks.push({ html });
  }
  return blocks;
}
