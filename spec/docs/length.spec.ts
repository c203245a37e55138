import { expect } from 'chai';
import { pages, read } from './pages.js';

describe('the manual', () => {
  it('has at most 20,000 words, as wc counts them', () => {
    const words = pages.flatMap((page) => read(page).match(/\S+/g));
    expect(words.length).to.be.at.most(20_000);
  });
});
