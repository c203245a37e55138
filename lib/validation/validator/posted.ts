import { convert, isFile } from '../../values/convert.js';
import type { TypeName } from '../../values/convert.js';
import { NATIVE } from '../../values/numbers.js';
import { groupEntries, postedItems, postedValue } from '../../values/parse-form-data.js';
import type { Branch, PostedData } from '../../values/parse-form-data.js';
import { isPlainObject } from '../../values/structure.js';
import type { Structure } from '../../values/structure.js';
import { ANY_ITEM, childSchema } from '../rules/schema-node.js';
import type { PostedShape } from '../schemas/json-schema.js';

const NOTHING: Branch = { entries: [] };

/** The type that its rules suggest, for a field that declares none. */
function likelyType({ rules }: PostedShape): TypeName | undefined {
  return rules
    .map((rule) => (rule.isWarning ? undefined : rule.builtIn?.impliesType))
    .find(Boolean);
}

/** Whether nothing was posted here, or only the empty entry that stands for `null` or an empty row. */
function isBlank({ entries, children }: Branch): boolean {
  return !children && entries.length < 2 && (entries[0] ?? '') === '';
}

/** Unticked boxes post nothing, and are an answer. */
function isAnsweredByNothing(shape: PostedShape | undefined): boolean {
  return (shape?.type === 'array' || shape?.type === 'boolean') && !shape.refusesBlank;
}

/** Blank text becomes `null` later, as until then it has to be fit to show again. */
function standsForNull(branch: Branch, shape: PostedShape): boolean {
  if (!shape.isNullable || !isBlank(branch)) return false;
  if (!branch.entries.length) return !isAnsweredByNothing(shape);
  return shape.type === 'object' || shape.type === 'array';
}

function readGroup(branch: Branch, declared: PostedShape, isStrict: boolean): Structure {
  const shape =
    declared.narrow?.(declared, (key) => branch.children?.get(key)?.entries.at(-1)) ?? declared;
  const group: Structure = {};
  const named = [...(shape.children?.keys() ?? [])].filter((key) => key !== ANY_ITEM);
  for (const key of new Set([...named, ...(branch.children?.keys() ?? [])])) {
    const posted = branch.children?.get(key) ?? NOTHING;
    const child: PostedShape | undefined = childSchema(shape, key);
    if (!child && isStrict) continue;
    const isUnsent = !posted.entries.length && !posted.children;
    if (isUnsent && !isAnsweredByNothing(child) && shape.optional?.has(key)) continue;
    let value = readBranch(posted, child, isStrict);
    // An empty group posts nothing. Only a JSON Schema says that it cannot be left out.
    const isDemanded = child?.type === 'object' && shape.optional?.has(key) === false;
    if (isDemanded && value === undefined) value = {};
    if (value !== undefined && key !== '__proto__') group[key] = value;
  }
  return group;
}

function readItem(item: Branch, shape: PostedShape | undefined, isStrict: boolean): unknown {
  const isGroup = shape?.type ? shape.type === 'object' : shape?.children;
  const isEmptyRow = isGroup && isBlank(item) && !shape!.isNullable;
  return isEmptyRow ? readGroup(NOTHING, shape!, isStrict) : readBranch(item, shape, isStrict);
}

function readBranch(branch: Branch, shape: PostedShape | undefined, isStrict: boolean): unknown {
  if (!shape) return postedValue(branch);
  const type = shape.type ?? likelyType(shape);
  if (standsForNull(branch, shape)) return null;
  if (type === 'boolean' && !branch.children) {
    // The last entry wins, as a hidden "false" before a checkbox expects.
    const entry = branch.entries.at(-1);
    // Where an answer is required, nothing posted is no answer, and not a "No".
    const isRequired = shape.rules.some((rule) => rule.name === 'required' && !rule.isWarning);
    if (entry === undefined) return isRequired ? undefined : false;
    return convert(entry, type, NATIVE) ?? (shape.isNullable ? null : undefined);
  }
  const items = type !== 'object' && postedItems(branch, type === 'array');
  if (items) {
    return (isBlank(branch) ? [] : items).map((item, index) =>
      readItem(item, childSchema(shape, String(index)), isStrict),
    );
  }
  if (branch.children) return readGroup(branch, shape, isStrict && !!shape.children);
  if (branch.entries.length || !shape.children) {
    // A browser posts each line break as CR LF, though the form held a plain one.
    const value = postedValue(branch);
    return typeof value === 'string' ? value.replaceAll('\r\n', '\n') : value;
  }
  // Nothing at all is posted for a group of unticked checkboxes.
  const group = readGroup(branch, shape, isStrict);
  return Object.keys(group).length ? group : undefined;
}

/**
 * Posted data in the shape of its schema: lists are lists, and checkboxes are booleans. Text stays
 * as it was typed. With `isStrict`, names that the schema does not declare are dropped.
 */
export function readPosted(data: PostedData, shape: PostedShape, isStrict: boolean): Structure {
  return readGroup(groupEntries(data), shape, isStrict);
}

/** A browser cannot show a chosen file again, and echoing it would send it all the way back. */
export function withoutFiles(value: unknown): unknown {
  if (Array.isArray(value)) return value.filter((item) => !isFile(item)).map(withoutFiles);
  if (!isPlainObject(value)) return value;
  const kept = Object.entries(value).filter(([, child]) => !isFile(child));
  return Object.fromEntries(kept.map(([key, child]) => [key, withoutFiles(child)]));
}
