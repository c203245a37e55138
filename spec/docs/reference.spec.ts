import { expect } from 'chai';
import ts from 'typescript';
import { entries } from '../support/project.mjs';
import { read } from './pages.js';

/** Every name, of a value or a type, that the module at `file` exports. */
function exportsOf(program, file) {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  return checker.getExportsOfModule(module).map(({ name }) => name);
}

describe('the API reference', () => {
  let program;

  before(function () {
    this.timeout(60_000);
    program = ts.createProgram(Object.values(entries), {
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      jsx: ts.JsxEmit.ReactJSX,
      noLib: true,
      types: [],
    });
  });

  for (const [entry, file] of Object.entries(entries)) {
    it(`names ${entry} and all its exports`, () => {
      const reference = read('docs/api.md');
      const names = exportsOf(program, file);
      expect(names).not.to.be.empty;
      expect([entry, ...names].filter((name) => !reference.includes(`\`${name}\``))).to.eql([]);
    });
  }
});
