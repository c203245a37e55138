import { convert, isFile } from '../../values/convert.js';
import { keyCounter } from '../../values/limits.js';
import { NATIVE } from '../../values/numbers.js';
import { groupEntries, postedItems, postedValue } from '../../values/parse-form-data.js';
import type { Branch, PostedData } from '../../values/parse-form-data.js';
import { isPlainObject } from '../../values/structure.js';
import type { Structure } from '../../values/structure.js';
import { ANY_ITEM, childSchema, ownShape } from '../rules/schema-node.js';
import type { SchemaNode } from '../rules/schema-node.js';
import type { Shape } from '../schemas/shape.js';

/** What is known of one path: from the rules, from a Standard Schema, or from both. */
interface Expected {
  node: SchemaNode | undefined;
  shape: Shape | undefined;
  /** Names that neither declares are dropped. */
  isStrict: boolean;
  countKey(): void;
}

const NOTHING: Branch = { entries: [] };

function expectedAt(parent: Expected, key: string): Expected {
  const node = childSchema(parent.node, key);
  return { ...parent, node, shape: ownShape(node) ?? parent.shape?.child(key) };
}

/** The declared type, else the schema's, else the one that the rules suggest. */
function typeOf({ node, shape }: Expected): string | undefined {
  const implied = node?.rules.find((rule) => !rule.isWarning && rule.builtIn?.impliesType);
  return node?.type ?? shape?.type ?? implied?.builtIn!.impliesType;
}

function hasFields({ node, shape }: Expected): boolean {
  return !!(node?.children ?? shape?.keys.length);
}

/** Whether nothing was posted here, or only the empty entry that stands for `null` or an empty row. */
function isBlank({ entries, children }: Branch): boolean {
  return !children && entries.length < 2 && (entries[0] ?? '') === '';
}

/** Unticked boxes post nothing, and are an answer. */
function isAnsweredByNothing({ node, shape }: Expected): boolean {
  const type = node?.type ?? shape?.type;
  return (type === 'array' || type === 'boolean') && (!!node?.type || shape!.takesBlank);
}

/** Blank text becomes `null` later, as until then it has to be fit to show again. */
function standsForNull(branch: Branch, expected: Expected): boolean {
  if (!expected.shape?.isNullable || !isBlank(branch)) return false;
  if (!branch.entries.length) return !isAnsweredByNothing(expected);
  return /object|array/.test(typeOf(expected) ?? '');
}

function readGroup(branch: Branch, declared: Expected): Structure {
  const shape = declared.shape?.narrow((key) => branch.children?.get(key)?.entries.at(-1));
  const expected = { ...declared, shape };
  const named = [...(shape?.keys ?? []), ...(declared.node?.children?.keys() ?? [])];
  const keys = new Set(named.filter((key) => key !== ANY_ITEM));
  branch.children?.forEach((_, key) => keys.add(key));
  const group: Structure = {};
  for (const key of keys) {
    const posted = branch.children?.get(key) ?? NOTHING;
    // A short post of many rows makes work for every field that a row declares.
    if (posted === NOTHING) declared.countKey();
    const child = expectedAt(expected, key);
    if (!child.node && !child.shape && declared.isStrict) continue;
    const isUnsent = !posted.entries.length && !posted.children;
    const isOptional = child.shape?.isOptional || shape?.isUndecided;
    if (isUnsent && isOptional && !isAnsweredByNothing(child)) continue;
    let value = readBranch(posted, child);
    // An empty group posts nothing. Only a Standard Schema says that it cannot be left out.
    if (value === undefined && shape?.child(key)?.type === 'object') value = {};
    if (value !== undefined && key !== '__proto__') group[key] = value;
  }
  return group;
}

function readItem(item: Branch, expected: Expected): unknown {
  const type = typeOf(expected);
  const isGroup = type ? type === 'object' : expected.node?.children;
  const isEmptyRow = isGroup && isBlank(item) && !expected.shape?.isNullable;
  return isEmptyRow ? readGroup(NOTHING, expected) : readBranch(item, expected);
}

function readBoolean({ entries }: Branch, { node, shape }: Expected): unknown {
  // The last entry wins, as a hidden "false" before a checkbox expects.
  const entry = entries.at(-1);
  // Where an answer is required, nothing posted is no answer, and not a "No".
  const isRequired = node?.rules.some((rule) => rule.name === 'required' && !rule.isWarning);
  if (entry === undefined) return isRequired ? undefined : false;
  if (shape?.choices.includes(entry)) return entry;
  return convert(entry, 'boolean', NATIVE) ?? (shape?.isNullable ? null : undefined);
}

function readBranch(branch: Branch, expected: Expected): unknown {
  const { node, shape, isStrict } = expected;
  if (!node && !shape) return postedValue(branch);
  if (standsForNull(branch, expected)) return null;
  const type = typeOf(expected);
  if (type === 'boolean' && !branch.children) return readBoolean(branch, expected);
  const items = type !== 'object' && postedItems(branch, type === 'array');
  if (items) {
    return (isBlank(branch) ? [] : items).map((item, index) =>
      readItem(item, expectedAt(expected, String(index))),
    );
  }
  if (branch.children) {
    return readGroup(branch, { ...expected, isStrict: isStrict && hasFields(expected) });
  }
  const isGroup = node?.children ?? (type === 'object' && hasFields(expected));
  if (branch.entries.length || !isGroup) return postedValue(branch);
  // Nothing at all is posted for a group of unticked checkboxes.
  const group = readGroup(branch, expected);
  return Object.keys(group).length ? group : undefined;
}

/** A browser posts each line break as CR LF, though the form held a plain one. */
function* withPlainLineBreaks(data: PostedData): Iterable<[string, unknown]> {
  for (const [name, entry] of data) {
    yield [name, typeof entry === 'string' ? entry.replaceAll('\r\n', '\n') : entry];
  }
}

/**
 * Posted data in the shape of its schema: lists are lists, and checkboxes are booleans. Text stays
 * as it was typed. With `isStrict`, names that the schema does not declare are dropped.
 */
export function readPosted(data: PostedData, node: SchemaNode, isStrict: boolean): Structure {
  const countKey = keyCounter();
  const root = groupEntries(withPlainLineBreaks(data), countKey);
  return readGroup(root, { node, shape: ownShape(node), isStrict, countKey });
}

/** A browser cannot show a chosen file again, and echoing it would send it all the way back. */
export function withoutFiles(value: unknown): unknown {
  if (Array.isArray(value)) return value.filter((item) => !isFile(item)).map(withoutFiles);
  if (!isPlainObject(value)) return value;
  const kept = Object.entries(value).filter(([, child]) => !isFile(child));
  return Object.fromEntries(kept.map(([key, child]) => [key, withoutFiles(child)]));
}
