import { expect } from 'chai';

describe('the core run', () => {
  it('has no DOM', () => {
    expect(globalThis).not.to.have.any.keys('window', 'document', 'HTMLElement');
  });

  it('takes the library from its source, never from a build', () => {
    expect(import.meta.resolve('formkeel/core')).to.match(/\/lib\/core\.ts$/);
  });
});
