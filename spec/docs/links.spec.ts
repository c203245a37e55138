import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect } from 'chai';
import { root } from '../support/project.mjs';
import { anchorsIn, pages, relativeLinksIn } from './pages.js';

function resolves(href, page) {
  const [path, anchor] = href.split('#').map(decodeURIComponent);
  const target = path ? posix.join(posix.dirname(page), path) : page;
  if (target.startsWith('..') || !existsSync(join(root, target))) return false;
  return anchor === undefined || anchorsIn(target).includes(anchor);
}

describe('links in the docs', () => {
  for (const page of pages) {
    it(`lead from ${page} to files and headings that exist`, () => {
      expect(relativeLinksIn(page).filter((href) => !resolves(href, page))).to.deep.equal([]);
    });
  }

  it('lead from the README to every page', () => {
    expect(['README.md', ...relativeLinksIn('README.md')]).to.include.members(pages);
  });

  it('count as broken when the file or the heading is missing', () => {
    expect(resolves('api.md#form-useform-createform', 'docs/rules.md')).to.be.true;
    expect(resolves('api.md#no-such-heading', 'docs/rules.md')).to.be.false;
    expect(resolves('no-such-page.md', 'docs/rules.md')).to.be.false;
  });
});
