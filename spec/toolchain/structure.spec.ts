import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { ESLint } from 'eslint';
import { root } from '../support/project.mjs';

const eslint = new ESLint({ cwd: root });

/** What the structure's lint rules say once `code` is added to a module of lib/. */
async function complaintsAbout(file, code) {
  const filePath = join(root, 'lib', file);
  const [{ messages }] = await eslint.lintText(readFileSync(filePath, 'utf8') + code, { filePath });
  expect(messages.filter(({ fatal }) => fatal)).to.eql([]);
  return messages.filter(({ ruleId }) => ruleId.startsWith('structure/')).map((m) => m.message);
}

describe('the structure of lib/', function () {
  this.timeout(120_000);

  it('refuses each way of writing the state of another owner', async () => {
    const writes = {
      'node.value = 1': 'kernel/',
      "node['shown'].issues.length = 0; node['external'] = []": 'form/errors/',
      'store.baseline.resets++': 'form/baseline/',
      'delete store.host': 'form/host',
      'store.errors.holds.clear()': 'form/errors/',
      'const { checks } = store.rules; checks.clear()': 'form/rules/',
      'const nodes = store.queues.show; nodes.add(node)': 'kernel/',
      'Object.assign(store.held, { isCallerLate: true })': 'form/held/',
      '[node.typed] = [undefined]': 'form/entry/',
    };
    for (const [write, owner] of Object.entries(writes)) {
      const code = `export function wrong(store: Store, node: Store['root']) { ${write}; }`;
      const complaints = await complaintsAbout('form/submit/machine.ts', code);
      expect(complaints.join(), write).to.contain(`belongs to ${owner}.`);
    }
  });

  it('lets an owner write its own state, and read that of others', async () => {
    const code = 'export const right = (store: Store) => (store.submit.count = store.root.flags);';
    expect(await complaintsAbout('form/submit/machine.ts', code)).to.eql([]);
  });

  it('refuses an import past an index, or against the order', async () => {
    const code = "import '../baseline/state.js'; import '../../dom/index.js';";
    const [past, against] = await complaintsAbout('form/submit/machine.ts', code);
    expect(past).to.contain('through form/baseline/index.js');
    expect(against).to.contain('one way');
  });

  it('keeps features out of the kernel', async () => {
    const code = 'export const wrong = (node: FieldNode) => node.shown;';
    expect((await complaintsAbout('kernel/read.ts', code)).join()).to.contain('knows no feature');
  });

  it('has no folder of more than 18 files', () => {
    const files = readdirSync(join(root, 'lib'), { recursive: true, withFileTypes: true });
    const folders = files.filter((entry) => entry.isFile()).map(({ parentPath }) => parentPath);
    const crowded = folders.filter((folder) => folders.filter((one) => one === folder).length > 18);
    expect(crowded).to.eql([]);
  });
});
