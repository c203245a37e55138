import { expect } from 'chai';
import { packedApp } from './apps.mjs';
import { bundleApp, sizeBudget, typicalImport } from './bundle.mjs';

const everything = "export * from 'formkeel';";

async function modulesOf(source) {
  const { modules } = await bundleApp(packedApp(), source);
  return modules.map(({ name }) => name);
}

describe('an app’s bundle', () => {
  it(`grows by at most ${sizeBudget} bytes for Form, Field, FieldGroup and FieldArray`, async () => {
    const { size } = await bundleApp(packedApp(), typicalImport);
    expect(size).to.be.at.most(sizeBudget);
  });

  for (const entry of ['inspector', 'draft', 'autosave', 'steps', 'locales']) {
    it(`holds formkeel/${entry} only when the app imports it`, async () => {
      const isOfEntry = (name) => name.startsWith(`${entry}/`);
      const withEntry = await modulesOf(`${everything} export * from 'formkeel/${entry}';`);
      expect(withEntry.filter(isOfEntry)).not.to.be.empty;
      expect((await modulesOf(everything)).filter(isOfEntry)).to.eql([]);
    });
  }

  it('holds the engine of computed values only when the app imports computed', async () => {
    const isOfEngine = (name) => /(reactions\/computed|compute-all)\.js$/.test(name);
    expect((await modulesOf(everything)).filter(isOfEngine)).to.have.length(2);
    const without = `${typicalImport} export { Validator } from 'formkeel';`;
    expect((await modulesOf(without)).filter(isOfEngine)).to.eql([]);
  });

  it('holds only the locale that the app imports', async () => {
    const modules = await modulesOf("export { de } from 'formkeel/locales';");
    expect(modules.filter((name) => /^locales\/\w\w\.js$/.test(name))).to.eql(['locales/de.js']);
  });

  it('holds no React code when the app takes only Validator from the main entry', async () => {
    const modules = await modulesOf("export { Validator } from 'formkeel';");
    expect(modules.filter((name) => /^(react|dom|form|kernel)\//.test(name))).to.eql([]);
  });

  it('holds development messages in development, and not in production', async () => {
    const development = await bundleApp(packedApp(), everything, 'development');
    const production = await bundleApp(packedApp(), everything, 'production');
    const messages = [
      'Did you mean',
      'Wrap it in <Form>',
      'errors that nothing shows',
      'It takes',
      'names are relative',
      'finds nothing',
      'is spread onto',
      'takes no values',
      'undoing each edit',
      'is itself a list',
      'refinements were skipped',
    ];
    for (const message of messages) {
      expect(development.code.includes(message), `"${message}" in development`).to.equal(true);
      expect(production.code.includes(message), `"${message}" in production`).to.equal(false);
    }
  });
});
