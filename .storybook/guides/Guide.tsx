import { CodeOrSourceMdx } from '@storybook/addon-docs/blocks';
import type { MouseEvent, ReactNode } from 'react';
import { NAVIGATE_URL } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import type { Block } from './blocks.js';
import './guide.css';

/** The languages that the highlighter knows by another name. */
const LANGUAGES: Record<string, string> = { js: 'jsx', sh: 'bash', ts: 'typescript' };

/** Opens another guide, or a heading, without loading the whole Storybook again. */
function followLink(event: MouseEvent): void {
  const link = event.target instanceof Element && event.target.closest('a[href^="./?path="]');
  const wantsNewTab = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  if (!(link instanceof HTMLAnchorElement) || wantsNewTab || window.parent === window) return;
  event.preventDefault();
  const isThisPage = link.search.endsWith(`/${new URLSearchParams(location.search).get('id')}`);
  const url = isThisPage && link.hash ? link.hash : link.search + link.hash;
  addons.getChannel().emit(NAVIGATE_URL, url);
}

/** Code and images arrive after the text, and would push away the heading that the URL names. */
function keepHeadingInView(guide: HTMLElement): () => void {
  let width = guide.clientWidth;
  const observer = new ResizeObserver(() => {
    // A change of width is the reader's doing, and they may have read on since.
    const isResized = width !== guide.clientWidth;
    width = guide.clientWidth;
    const { hash } = (window.frameElement ? window.parent : window).location;
    if (isResized || !hash) return;
    document.getElementById(decodeURIComponent(hash.slice(1)))?.scrollIntoView();
  });
  observer.observe(guide);
  return () => observer.disconnect();
}

/** A page of the manual. */
export function Guide({ blocks }: { blocks: Block[] }): ReactNode {
  return (
    <article className="guide sb-unstyled" ref={keepHeadingInView} onClick={followLink}>
      {blocks.map((block, index) =>
        'html' in block ? (
          <div key={index} className="prose" dangerouslySetInnerHTML={{ __html: block.html }} />
        ) : (
          <CodeOrSourceMdx
            key={index}
            className={`language-${LANGUAGES[block.language] ?? block.language}`}
          >
            {block.code}
          </CodeOrSourceMdx>
        ),
      )}
    </article>
  );
}
