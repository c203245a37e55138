import { expect } from 'chai';

describe('the core run', () => {
  it('has no DOM', () => {
    expect(globalThis).not.to.have.any.keys('window', 'document', 'HTMLElement');
  });
});
