/** The entries that an action gets: the page's, with the form's values for what a field holds. */
import { dayOf, isDayText, isValidDate } from '../../values/dates.js';
import { isEqual } from '../../values/equality.js';
import { formatPath } from '../../values/path.js';
import type { Keys } from '../../values/path.js';
import { getIn, isStructure, toList } from '../../values/structure.js';
import { toEntry, toFormData } from '../../values/to-form-data.js';
import { findNode, isMounted, readValue } from '../../kernel/index.js';
import type { FieldNode, Store } from '../../kernel/index.js';
import { hasEdits } from '../../form/baseline/index.js';
import { cleanValue, isSwitchedOff } from '../../form/rules/index.js';
import { isDomElement } from '../elements.js';
import { isInField } from '../plain/bindings.js';
import { keysOfName } from './names.js';

type PostedEntry = [name: string, value: FormDataEntryValue];

/** What was on the page at one moment. */
export interface PageContent {
  /** As the browser would post them. */
  readonly entries: readonly PostedEntry[];
  /** The paths that the page speaks for, each with the clean value that the form then had there. */
  readonly pagePaths: ReadonlyMap<string, unknown>;
  /** The paths of the fields, whose inputs give way to the form's values. */
  readonly fieldPaths: ReadonlySet<string>;
}

function browserEntries(
  form: HTMLFormElement | undefined,
  button: HTMLButtonElement | undefined,
): PostedEntry[] {
  const isOwn = !!form && button?.form === form && isSubmitButton(button);
  const entries = form ? [...new FormData(form, isOwn ? button : undefined)] : [];
  // Browsers from before 2023 take no button.
  const isLeftOut = button?.name && !entries.some(([name]) => name.startsWith(button.name));
  return isLeftOut ? [...entries, [button.name, button.value]] : entries;
}

export function isSubmitButton(element: unknown): element is HTMLButtonElement {
  return isDomElement(element) && ['submit', 'image'].includes((element as HTMLButtonElement).type);
}

/** Rows change at once, and their inputs only when React renders. Until then the form knows better. */
function isBehindRows(root: FieldNode, keys: Keys): boolean {
  return keys.some((key, depth) => {
    const list = findNode(root, keys.slice(0, depth));
    const rows = list && isMounted(list) && readValue(list);
    if (!Array.isArray(rows)) return false;
    if (Number(key) >= rows.length) return true;
    const node = findNode(root, keys);
    const isCopy = !(node && isMounted(node)) && getIn(rows, keys.slice(depth)) !== undefined;
    return isCopy && hasEdits(list!);
  });
}

export function readPage(
  store: Store,
  form: HTMLFormElement | undefined,
  button?: HTMLButtonElement,
): PageContent {
  const { root, page } = store;
  const entries = browserEntries(form, button);
  const values = cleanValue(root);
  const pagePaths = new Map<string, unknown>();
  const fieldPaths = new Set<string>();
  const leaveToPage = (keys: Keys): unknown => pagePaths.set(formatPath(keys), getIn(values, keys));

  for (const [name] of entries) {
    const keys = keysOfName(name);
    const node = findNode(root, keys);
    // A hidden input may be a mere copy of a value that code has set since.
    const isSetByCode = !!node && !isMounted(node) && hasEdits(node) && name !== button?.name;
    const isOfField = isSwitchedOff(node) || (!!node && isInField(node));
    if (isOfField || isSetByCode || isBehindRows(root, keys)) fieldPaths.add(formatPath(keys));
    else leaveToPage(keys);
  }
  page.plainInputs.forEach(({ node, isBehind }, input) => {
    const path = formatPath(keysOfName(input.name ?? ''));
    // No script can put a file back into an input.
    const hasLostFile =
      input.type === 'file' && !input.files?.length && toList(readValue(node)).length > 0;
    if (hasLostFile) pagePaths.delete(path);
    else if (isBehind) fieldPaths.add(path);
    else if (form && (input as HTMLInputElement).form === form && input.name) {
      leaveToPage(keysOfName(input.name));
    }
  });
  return { entries, pagePaths, fieldPaths };
}

/** The path of `name`, and those of the groups around it. */
function pathsTo(name: string): string[] {
  const keys = keysOfName(name);
  return keys.map((_, last) => formatPath(keys.slice(0, last + 1)));
}

/** The page's entries, with `values` laid over those of the fields and of what has changed since. */
export function entriesFor(
  { entries, pagePaths, fieldPaths }: PageContent,
  values: object,
  timeZone: string | undefined,
): FormData {
  const data = new FormData();
  const covered = new Set<string>();
  pagePaths.forEach((was, path) => {
    if (!fieldPaths.has(path) && isEqual(getIn(values, keysOfName(path)), was)) covered.add(path);
  });
  const ofPage = new Set(covered);
  const groupsOfPage = new Set([...ofPage].flatMap(pathsTo));

  for (const [name, entry] of entries) {
    const keys = keysOfName(name);
    const path = formatPath(keys);
    const value = getIn(values, keys);
    if (ofPage.has(path)) data.append(name, entry);
    if (covered.has(path)) continue;
    if (Array.isArray(value) && !value.some(isStructure)) {
      // A list goes under one repeated name if the page would post it so without scripts.
      for (const item of value) data.append(name, toEntry(item, timeZone));
      covered.add(path);
    } else if (isValidDate(value) && isDayText(entry)) {
      // The day on screen, which the Date alone may not give in the server's zone.
      data.append(name, dayOf(value, timeZone));
      covered.add(path);
    }
  }
  for (const [name, entry] of toFormData(values, { timeZone })) {
    // A row with no values has an empty entry to hold its place, which the page's entries do too.
    const isSpare = entry === '' && groupsOfPage.has(name);
    if (!isSpare && !pathsTo(name).some((path) => covered.has(path))) data.append(name, entry);
  }
  return data;
}
