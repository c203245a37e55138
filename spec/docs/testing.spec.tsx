import { expect } from 'chai';
import { importExample } from './import-example.js';
import { examplesIn } from './pages.js';

describe('the examples in "Testing your forms"', () => {
  for (const example of examplesIn('docs/testing.md')) {
    it(`pass their own assertions (line ${example.line})`, async () => {
      expect(example.code).to.match(/\bassert\.\w+\(/);
      const tests = await importExample(example);
      for (const test of Object.values(tests)) await test();
    });
  }
});
