import { expect } from 'chai';
import { pages, relativeLinksIn, resolves } from './pages.js';

describe('links in the docs', () => {
  for (const page of [...pages, 'llms.txt']) {
    it(`lead from ${page} to files and headings that exist`, () => {
      expect(relativeLinksIn(page).filter((href) => !resolves(href, page))).to.deep.equal([]);
    });
  }

  it('lead from the README to every page', () => {
    expect(['README.md', ...relativeLinksIn('README.md')]).to.include.members(pages);
  });

  it('lead from llms.txt to every page, once', () => {
    expect(relativeLinksIn('llms.txt')).to.have.members(pages);
  });

  it('count as broken when the file or the heading is missing', () => {
    expect(resolves('api.md#form-useform-createform', 'docs/rules.md')).to.be.true;
    expect(resolves('api.md#no-such-heading', 'docs/rules.md')).to.be.false;
    expect(resolves('no-such-page.md', 'docs/rules.md')).to.be.false;
  });
});
