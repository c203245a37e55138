// For a long run: FUZZ_SECONDS=600 FUZZ_SEED=2 node spec/support/run.mjs core spec/values/fuzz.spec.ts
import { expect } from 'chai';
import { fuzz } from './support/fuzz.js';

const seconds = Number(process.env.FUZZ_SECONDS ?? 0);

describe('mangled names, numbers and dates in a post', () => {
  it('are never misread, and never make the reader throw', function () {
    if (seconds) this.timeout(0);
    const end = Date.now() + seconds * 1000;
    const figures = fuzz(Number(process.env.FUZZ_SEED ?? 1), (cases) =>
      seconds ? Date.now() > end : cases === 500,
    );
    if (seconds) console.log(figures);
    expect(figures.numbersRead).to.be.above(0);
    expect(figures.datesRead).to.be.above(0);
  });
});
