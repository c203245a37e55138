import { expect } from 'chai';
import { z } from 'zod';
import { faults } from '../support/checks.js';
import { post } from '../support/posts.js';

describe('the limit on the total of keys', () => {
  const names = (count, name) => Array.from({ length: count }, (_, at) => [name(at), 'x']);

  it('refuses names that are both many and deep', async () => {
    const { errors } = await post(
      {},
      names(5000, (at) => `k${at}${'.a'.repeat(60)}`),
    );
    expect(errors).to.eql({ '': 'The form is past the limit of 250,000 keys.' });
  });

  it('counts the fields that each posted row declares', async () => {
    const row = Object.fromEntries(names(100, (at) => `f${at}`).map(([key]) => [key, String]));
    const result = await post(
      { rows: [{ type: row }] },
      names(3000, (at) => `rows.${at}.f0`),
    );
    expect(faults(result)).to.eql([':limit']);
  });
});

describe('a post of very many rows', () => {
  it('has the async schema of each run, though not all at once', async () => {
    let [running, most] = [0, 0];
    const isEven = async (n) => {
      most = Math.max(most, ++running);
      await Promise.resolve();
      running--;
      return n % 2 === 0;
    };
    const rows = Array.from({ length: 2500 }, (_, at) => [`rows.${at}`, String(at)]);
    const { issues } = await post({ 'rows.*': z.number().refine(isEven) }, rows);
    expect([issues.length, issues.at(-1).path, most]).to.eql([1250, 'rows.2499', 1000]);
  });
});
