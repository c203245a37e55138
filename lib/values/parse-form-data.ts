import { isFile } from './convert.js';
import { LimitError, MAX_ENTRIES, MAX_LEVELS, keyCounter } from './limits.js';
import { mistake } from './mistake.js';
import { isIndex, splitPath } from './path.js';
import type { Loose } from './path-types.js';
import { isObject } from './structure.js';

/** What a browser posts. */
export type PostedData = FormData | URLSearchParams;

/** The entries posted under one name, and the names below it. */
export interface Branch {
  entries: unknown[];
  children?: Map<string, Branch>;
  /** The name ended in `[]`. */
  isList?: boolean;
}

export function isPostedData(input: unknown): input is PostedData {
  return isObject(input) && typeof input.getAll === 'function' && Symbol.iterator in input;
}

/** A file input with nothing chosen posts an empty file, which some servers give a filler name. */
function isUnchosenFile(entry: unknown): boolean {
  return isFile(entry) && !entry.size && /^(|undefined|blob)$/.test(entry.name);
}

function addEntry(root: Branch, name: string, entry: unknown, countKey: () => void): void {
  const path = name.replace(/\[\]$/, '');
  const keys = splitPath(path, MAX_LEVELS + 1) ?? [path];
  if (keys.length > MAX_LEVELS) throw new LimitError('levels');
  if (!keys.length || keys.includes('__proto__')) return;
  let branch = root;
  for (const key of keys) {
    const children = (branch.children ??= new Map<string, Branch>());
    if (!children.has(key)) countKey();
    branch = children.get(key) ?? { entries: [] };
    children.set(key, branch);
  }
  branch.isList ||= path !== name;
  if (!isUnchosenFile(entry)) branch.entries.push(entry);
}

export function groupEntries(data: Iterable<[string, unknown]>, countKey = keyCounter()): Branch {
  const entries: [string, unknown][] = [];
  for (const entry of data) {
    if (entries.push(entry) > MAX_ENTRIES) throw new LimitError('entries');
  }
  const root: Branch = { entries: [] };
  for (const [name, entry] of entries) {
    // React adds these to route a server action.
    if (!name.startsWith('$ACTION_')) addEntry(root, name, entry, countKey);
  }
  return root;
}

/** The items of `branch` in order, without gaps, or `undefined` if it is not a list. */
export function postedItems(branch: Branch, isDeclaredList: boolean): Branch[] | undefined {
  const { entries, children, isList } = branch;
  if (!children) {
    const isMany = isDeclaredList || isList || entries.length > 1;
    return isMany ? entries.map((entry) => ({ entries: [entry] })) : undefined;
  }
  if (!(isDeclaredList || children.has('0')) || ![...children.keys()].every(isIndex)) {
    return undefined;
  }
  return [...children].sort(([a], [b]) => Number(a) - Number(b)).map(([, item]) => item);
}

function objectOf({ children }: Branch): Record<string, unknown> {
  const object: Record<string, unknown> = {};
  children?.forEach((child, key) => {
    const value = postedValue(child);
    if (value !== undefined) object[key] = value;
  });
  return object;
}

export function postedValue(branch: Branch): unknown {
  const items = postedItems(branch, false);
  if (items) return items.map(postedValue);
  return branch.children ? objectOf(branch) : branch.entries[0];
}

/**
 * Builds nested values from the names in posted data. Values stay text or files; a repeated name
 * becomes a list. Throws past 100,000 entries, 250,000 keys or 64 levels.
 *
 * @example
 * parseFormData(new URLSearchParams('items.0.qty=2')); // { items: [{ qty: '2' }] }
 */
export function parseFormData(data: PostedData): Record<string, Loose> {
  if (!isPostedData(data)) mistake('parseFormData takes FormData or URLSearchParams.');
  return objectOf(groupEntries(data));
}
