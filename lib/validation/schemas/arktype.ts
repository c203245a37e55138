import { UNREADABLE, leafType } from './library.js';
import type { Library, Part } from './library.js';

/** @external Each kind of node has only some of these. */
interface ArkNode {
  kind?: string;
  inner: {
    domain?: ArkNode;
    proto?: ArkNode;
    structure?: ArkNode;
    minLength?: { rule: number };
    morphs: [ArkNode];
    default?: unknown;
  };
  domain?: string;
  proto?: { name: string };
  unit?: unknown;
  key: string;
  value: ArkNode;
  resolution: ArkNode;
  branches: ArkNode[];
  props: ArkNode[];
  index?: ArkNode[];
  sequence?: { prefix?: ArkNode[]; optionals?: ArkNode[]; variadic?: ArkNode };
  allows(value: unknown): boolean;
}

function describeStructure({ sequence, props, index }: ArkNode): Part {
  if (sequence) {
    const { prefix = [], optionals = [], variadic } = sequence;
    return { type: 'array', fields: [...prefix, ...optionals], rest: variadic };
  }
  const fields = Object.fromEntries(props.map((prop) => [prop.key, prop]));
  return { type: 'object', fields, rest: index?.[0]?.value };
}

function describeBasis(basis: ArkNode | undefined): Part {
  const name = basis ? (basis.proto?.name ?? basis.domain) : 'any';
  const type = name === 'Array' ? 'array' : leafType(name);
  return type ? { type } : UNREADABLE;
}

function describe(node: ArkNode): Part {
  const { kind, inner } = node;
  switch (kind) {
    // The author's function, as the first step of a morph.
    case undefined:
      return { type: 'any' };
    case 'morph':
      return { inner: [inner.morphs[0]], hasCode: true };
    case 'alias':
      return { inner: [node.resolution] };
    case 'union':
      return { inner: node.branches };
    case 'unit':
      return { choices: [node.unit] };
    case 'required':
      return { inner: [node.value] };
    case 'optional': {
      const isConstant = inner.default != null && typeof inner.default !== 'function';
      const getDefault = isConstant ? () => inner.default : undefined;
      return { inner: [node.value], isOptional: true, getDefault };
    }
    case 'intersection':
      return {
        ...(inner.structure
          ? describeStructure(inner.structure)
          : describeBasis(inner.domain ?? inner.proto)),
        hasMinLengthOfOne: inner.minLength?.rule === 1,
        // This runs a `narrow` too, which cannot be told from ArkType's own, and cannot be async.
        refuses: (value) => !node.allows(value),
      };
  }
  return describeBasis(node);
}

export const arktype: Library = { describe };
