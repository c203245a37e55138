import { expect } from 'chai';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { appWithoutReact, gitApp, packedApp, runNode } from './apps.mjs';

const jsdom = import.meta.resolve('global-jsdom/register');

function expectFormToWork(app, formLoader, fieldLoader) {
  const output = runNode(app, '--import', jsdom, 'use-form.cjs', formLoader, fieldLoader);
  expect(JSON.parse(output)).to.eql({
    screens: ['AgeToo young', 'Age'],
    submitted: [{ user: { age: 30 } }],
  });
}

describe('the installed package', () => {
  for (const loader of ['import', 'require']) {
    it(`renders and validates a form through ${loader}, from npm pack`, () => {
      expectFormToWork(packedApp(), loader, loader);
    });

    it(`renders and validates a form through ${loader}, from a git URL`, () => {
      expectFormToWork(gitApp(), loader, loader);
    });

    it(`validates with formkeel/core through ${loader}, with no React installed`, () => {
      const app = appWithoutReact();
      expect(existsSync(join(app, 'node_modules/react'))).to.equal(false);
      expect(JSON.parse(runNode(app, 'use-core.cjs', loader))).to.eql({
        values: { age: 30 },
        submitted: false,
      });
    });
  }

  it('connects a required Field to an imported Form', () => {
    expectFormToWork(packedApp(), 'import', 'require');
  });

  it('connects an imported Field to a required Form', () => {
    expectFormToWork(packedApp(), 'require', 'import');
  });
});
