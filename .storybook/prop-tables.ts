import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import type { Plugin } from 'vite';
import type { Prop } from '../stories/components/PropsTable.js';

const lib = fileURLToPath(new URL('../lib/', import.meta.url));
const entries = [`${lib}index.ts`, `${lib}inspector/index.ts`];

/** Declared only for their types. They mean what they do in HTML. */
const htmlAttributes = ['min', 'max', 'rows', 'cols', 'wrap', 'ref'];

function describe(symbol: ts.Symbol, checker: ts.TypeChecker): Prop[] {
  const declaration = symbol.declarations?.find(ts.isPropertySignature);
  const isOurs = declaration && !declaration.getSourceFile().fileName.includes('node_modules');
  if (!isOurs || htmlAttributes.includes(symbol.name)) return [];

  const type = (declaration.type?.getText() ?? '')
    .replace(/\s*\| undefined$/, '')
    .replace(/^\s*\|\s*/, '')
    .replace(/\bLooseValues\b/g, 'object')
    .replace(/\bLoose\b/g, 'any')
    .replace(/^Name$/, 'string | number')
    .replace(/\(\s+/g, '(')
    .replace(/,\s+\)/g, ')');
  const description = ts.displayPartsToString(symbol.getDocumentationComment(checker));
  return [{ name: symbol.name, type, description, isRequired: !declaration.questionToken }];
}

/** Each exported `…Props` type, by the name of its component. */
function readProps(): Record<string, Prop[]> {
  const program = ts.createProgram(entries, { strict: true, types: [], jsx: ts.JsxEmit.ReactJSX });
  const checker = program.getTypeChecker();
  const exported = entries.flatMap((entry) => {
    const file = program.getSourceFile(entry);
    const module = file && checker.getSymbolAtLocation(file);
    return module ? checker.getExportsOfModule(module) : [];
  });

  return Object.fromEntries(
    exported
      .filter(({ name }) => name.endsWith('Props'))
      .map((symbol) => {
        const type = checker.getDeclaredTypeOfSymbol(checker.getAliasedSymbol(symbol));
        const props = type.getProperties().flatMap((prop) => describe(prop, checker));
        return [symbol.name.replace(/Props$/, ''), props];
      }),
  );
}

/** Provides `virtual:props`, read from the library's types and doc comments, so never out of date. */
export function propTables(): Plugin {
  const id = 'virtual:props';
  // Read now: done on request, it would hold up the dev server until the page gave up on it.
  const code = `export default ${JSON.stringify(readProps())};`;
  return {
    name: 'formkeel:prop-tables',
    resolveId: (source) => (source === id ? `\0${id}` : undefined),
    load: (source) => (source === `\0${id}` ? code : undefined),
  };
}
