import { expect } from 'chai';
import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { root } from '../support/project.mjs';
import { library, limitsPage } from './library.mjs';

const { api, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');

const [, chrome, firefox, safari] = /Chrome and Edge (\d+), Firefox (\d+) and Safari (\d+)/.exec(
  limitsPage,
);
const oldest = { chrome, firefox, safari };

/** Every built-in that lib/ names, such as `Array.at`, by where TypeScript declares it. */
function builtInsUsed() {
  const config = join(root, 'tsconfig.build.json');
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(config, {}, ts.sys);
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const names = new Set();
  function visit(node) {
    if (ts.isTypeNode(node)) return;
    const declarations = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)?.declarations;
    for (const declaration of declarations || []) {
      if (!program.isSourceFileDefaultLibrary(declaration.getSourceFile())) continue;
      const owner = declaration.parent.name?.text.replace(/^Readonly|Constructor$/g, '');
      names.add(owner ? `${owner}.${node.text}` : node.text);
    }
    ts.forEachChild(node, visit);
  }
  for (const name of fileNames) visit(program.getSourceFile(name));
  return [...names];
}

function lackedBy(name) {
  const { builtins } = javascript;
  const feature = [builtins, builtins.Intl, api]
    .map((data) => name.split('.').reduce((part, key) => part?.[key], data)?.__compat)
    .find(Boolean);
  return Object.keys(feature ? oldest : {}).filter((browser) =>
    [feature.support[browser]]
      .flat()
      .filter(({ prefix, flags, alternative_name }) => !prefix && !flags && !alternative_name)
      .every(
        ({ version_added }) =>
          !(parseFloat(`${version_added}`.replace('≤', '')) <= oldest[browser]),
      ),
  );
}

/** Whether esbuild would have to rewrite `code` for those browsers. */
function isTooNew(code) {
  const target = Object.entries(oldest).map((pair) => pair.join(''));
  // All three have \p{…}. esbuild counts it only in engines that know the latest Unicode.
  const supported = { 'regexp-unicode-property-escapes': true };
  return transformSync(code, { target, supported }).code !== transformSync(code).code;
}

describe('the oldest browsers that the docs name', () => {
  it('can parse every module', () => {
    const folder = join(library, 'dist/esm');
    const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.js'));
    expect(files.filter((file) => isTooNew(readFileSync(join(folder, file), 'utf8')))).to.eql([]);
  });

  it('have every built-in that the library uses, by MDN’s data', () => {
    const names = builtInsUsed();
    expect(names).to.include('Object.hasOwn');
    const lacking = names.filter((name) => lackedBy(name).length > 0);
    expect(lacking.map((name) => `${name}: ${lackedBy(name)}`)).to.eql([]);
  });

  it('are known to lack newer syntax and built-ins', () => {
    expect(isTooNew('export const price = /(?<=€)\\d+/;')).to.equal(true);
    expect(lackedBy('Array.toSorted')).to.include('chrome');
  });
});
