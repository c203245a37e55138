// Lint rules for lib/: imports point one way, and each piece of state has one owner.
import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { ownerOf, pathInLib, rankOf } from './structure.mjs';

const imports = {
  create(context) {
    const from = pathInLib(context.filename);
    function check({ source }) {
      if (!source?.value?.startsWith('.')) return;
      const to = pathInLib(resolve(dirname(context.filename), source.value));
      const report = (message) => context.report({ node: source, message });
      if (!to) return report('lib/ imports nothing from outside itself.');
      const owner = ownerOf(to);
      if (rankOf(to) > rankOf(from)) {
        report(`Imports point one way: ${to} comes after this file in tools/structure.mjs.`);
      } else if (owner.endsWith('/') && owner !== ownerOf(from) && to !== `${owner}index.js`) {
        report(`Import this through ${owner}index.js.`);
      }
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

const MUTATORS = /^(add|delete|clear|set|push|pop|shift|unshift|splice|sort|reverse|fill)$/;
const WRITERS = /^(Object\.(assign|defineProperty)|Reflect\.(set|deleteProperty))$/;

/** State is what a `state.ts` declares, what is added to a store or a node, and a class's fields. */
function isState(declaration) {
  const { parent } = declaration;
  if (ts.isClassLike(parent)) return ts.isPropertyDeclaration(declaration);
  const isOnTree = ['Store', 'FieldNode'].includes(parent.name?.text);
  return isOnTree || declaration.getSourceFile().fileName.endsWith('/state.ts');
}

const ownership = {
  create(context) {
    const { program, esTreeNodeToTSNodeMap } = context.sourceCode.parserServices;
    const checker = program.getTypeChecker();
    const file = pathInLib(context.filename);

    /** The file that declares a property, if that is state. */
    function homeOf(symbol) {
      const declaration = symbol?.declarations?.[0];
      const home = declaration && pathInLib(declaration.getSourceFile().fileName);
      return home && isState(declaration) ? home : undefined;
    }

    const typeOf = (node) => checker.getNonNullableType(checker.getTypeAtLocation(node));

    /** The properties that an expression may stand for, through casts, indexes and variables. */
    function propertiesBehind(node) {
      if (ts.isPropertyAccessExpression(node)) {
        if (node.expression.kind === ts.SyntaxKind.ThisKeyword) return [];
        const property = typeOf(node.expression).getProperty(node.name.text);
        return property?.declarations?.length ? [property] : propertiesBehind(node.expression);
      }
      if (ts.isElementAccessExpression(node)) {
        const key = checker.getTypeAtLocation(node.argumentExpression);
        const names = key.isUnion() ? key.types : [key];
        const named = names.flatMap(
          ({ value }) => typeOf(node.expression).getProperty(`${value}`) ?? [],
        );
        return [...named, ...propertiesBehind(node.expression)];
      }
      if (ts.isIdentifier(node)) {
        const declaration = checker.getSymbolAtLocation(node)?.valueDeclaration;
        if (declaration && ts.isBindingElement(declaration)) {
          const name = (declaration.propertyName ?? declaration.name).text;
          return [typeOf(declaration.parent).getProperty(name)];
        }
        return declaration?.initializer ? propertiesBehind(declaration.initializer) : [];
      }
      if (ts.isBinaryExpression(node)) return propertiesBehind(node.left);
      return ts.isCallExpression(node) || !node.expression ? [] : propertiesBehind(node.expression);
    }

    function checkWrite(node, properties) {
      const foreign = properties.find(
        (one) => homeOf(one) && ownerOf(homeOf(one)) !== ownerOf(file),
      );
      if (!foreign) return;
      const owner = ownerOf(homeOf(foreign));
      context.report({
        node,
        message: `"${foreign.name}" belongs to ${owner}. Change it there, by a named function.`,
      });
    }

    function checkTarget(node) {
      if (node.type === 'ArrayPattern') node.elements.filter(Boolean).forEach(checkTarget);
      else if (node.type === 'ObjectPattern') {
        node.properties.forEach((one) => checkTarget(one.value ?? one));
      } else if (node.type !== 'Identifier') {
        checkWrite(node, propertiesBehind(esTreeNodeToTSNodeMap.get(node)));
      }
    }

    return {
      AssignmentExpression: ({ left }) => checkTarget(left),
      UpdateExpression: ({ argument }) => checkTarget(argument),
      'UnaryExpression[operator="delete"]': ({ argument }) => checkTarget(argument),
      CallExpression(node) {
        const { expression: callee, arguments: args } = esTreeNodeToTSNodeMap.get(node);
        if (!ts.isPropertyAccessExpression(callee)) return;
        if (WRITERS.test(callee.getText())) {
          const isGiven = (one) => args[1] && typeOf(args[1]).getProperty(one.name);
          const all = typeOf(args[0]).getProperties();
          const written = all.some(isGiven) ? all.filter(isGiven) : all;
          checkWrite(node, [...written, ...propertiesBehind(args[0])]);
        } else if (MUTATORS.test(callee.name.text)) {
          checkWrite(node, propertiesBehind(callee.expression));
        }
      },
      // The parts add their fields to the kernel's types, where it could then see them.
      'MemberExpression[computed=false]'(node) {
        if (!file.startsWith('kernel/')) return;
        const home = homeOf(checker.getSymbolAtLocation(esTreeNodeToTSNodeMap.get(node.property)));
        if (home && rankOf(home) > rankOf(file)) {
          context.report({ node, message: `The kernel knows no feature, and this is of ${home}.` });
        }
      },
    };
  },
};

export default { rules: { imports, ownership } };
