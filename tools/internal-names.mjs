// Finds the property names that only lib/ itself can see, for the build to shorten.
import ts from 'typescript';
import { pathInLib } from './structure.mjs';

const isOurs = (node) => pathInLib(node.getSourceFile().fileName) !== undefined;

function walk(node, visit) {
  if (visit(node) !== false) ts.forEachChild(node, (child) => void walk(child, visit));
}

const isMember = (node) =>
  (ts.isTypeElement(node) || ts.isClassElement(node)) && !!node.name && ts.isIdentifier(node.name);

/** The members of every type that the package's exports lead to, or that is tagged `@external`. */
function publicNames(program, entries) {
  const checker = program.getTypeChecker();
  const names = new Set();
  const seen = new Set();
  function follow(symbol) {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    if (seen.has(target)) return;
    seen.add(target);
    const declarations = target.declarations?.filter(isOurs) ?? [];
    // Callers see a function's overloads, and not the signature that implements them.
    declarations.filter((one) => declarations.length === 1 || !one.body).forEach(read);
  }
  function read(declaration) {
    walk(declaration, (node) => {
      if (ts.isBlock(node) || (node.name && ts.isPrivateIdentifier(node.name))) return false;
      if (isMember(node)) names.add(node.name.text);
      const name = ts.isTypeReferenceNode(node) ? node.typeName : undefined;
      const reference = ts.isExpressionWithTypeArguments(node) ? node.expression : name;
      const symbol = reference && checker.getSymbolAtLocation(reference);
      if (symbol) follow(symbol);
    });
  }
  for (const entry of entries) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
    checker.getExportsOfModule(module).forEach(follow);
  }
  for (const file of program.getSourceFiles().filter(isOurs)) {
    const isExternal = (node) =>
      ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'external');
    file.statements.filter(isExternal).forEach(read);
  }
  return names;
}

/** The name of the property that `node` reads, writes or declares, and the type that has it. */
function propertyUse(node, checker) {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(node)) {
    return [node.name.text, checker.getTypeAtLocation(node.expression)];
  }
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(parent) && !node.dotDotDotToken) {
    return [(node.propertyName ?? node.name).text, checker.getTypeAtLocation(parent)];
  }
  if (ts.isJsxAttribute(node)) return [node.name.text];
  if (parent && ts.isObjectLiteralExpression(parent) && node.name) {
    // A literal that nothing gives a type may be going anywhere, unless a variable holds it.
    const isHeld = ts.isVariableDeclaration(parent.parent);
    const type = checker.getContextualType(parent);
    return [
      node.name.text,
      type ?? (isHeld ? checker.getTypeAtLocation(parent) : undefined),
      isHeld,
    ];
  }
  return [];
}

/**
 * Each name that is safe to shorten, the most used first. It is declared in lib/, every use of it
 * is of such a declaration, no public type has it, and no string spells it.
 */
export function internalNames(program, entries) {
  const checker = program.getTypeChecker();
  const unsafe = publicNames(program, entries);
  const declared = new Set();
  const uses = new Map();
  const isDeclaredByUs = (type, name, mayBeLiteral) => {
    const solid = type && checker.getApparentType(checker.getNonNullableType(type));
    const members = solid?.isUnion() ? solid.types : [solid];
    const declarations = members.flatMap((one) => one?.getProperty(name)?.declarations ?? []);
    const isFine = (one) => isOurs(one) && (mayBeLiteral !== false || isMember(one));
    return declarations.length > 0 && declarations.every(isFine);
  };

  for (const file of program.getSourceFiles().filter(isOurs)) {
    walk(file, (node) => {
      if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent)) unsafe.add(node.text);
      if (isMember(node)) declared.add(node.name.text);
      const [name, type, mayBeLiteral] = propertyUse(node, checker);
      if (!name) return;
      if (isDeclaredByUs(type, name, mayBeLiteral)) uses.set(name, (uses.get(name) ?? 0) + 1);
      else unsafe.add(name);
    });
  }
  const safe = [...uses.keys()].filter((name) => declared.has(name) && !unsafe.has(name));
  return safe.sort((a, b) => uses.get(b) - uses.get(a) || (a < b ? -1 : 1));
}

/** The commonest in minified code come first, as those compress best. */
const LETTERS = 'etronisaulcdfpmhgvybxSwTEkCRAIOMNDFjPVLBzUqHWKGJYXZQ';

/** Each of `names`, and what it is to be called. None is called as any word in lib/ is. */
export function shortNames(names, program) {
  const sources = program.getSourceFiles().filter(isOurs);
  const taken = new Set(sources.flatMap(({ text }) => text.match(/\b\w\w\b/g) ?? []));
  const pairs = [...LETTERS].flatMap((second) => [...LETTERS].map((first) => first + second));
  const free = [...LETTERS, ...pairs.filter((pair) => !taken.has(pair))];
  return Object.fromEntries(names.map((name, index) => [name, free[index]]));
}
