/** Describes a form as plain data, without changing it and without making a node. */
import { differs, isEmpty } from '../values/equality.js';
import { formatPath } from '../values/path.js';
import type { Keys } from '../values/path.js';
import { getOwn, isStructure, keysOf } from '../values/structure.js';
import { isBlocking } from '../validation/index.js';
import type { Issue } from '../validation/index.js';
import { readValue, settingOf } from '../kernel/index.js';
import type { FieldNode, Store } from '../kernel/index.js';
import { baselineOf } from '../form/baseline/index.js';
import { NOTHING_SHOWN, describeAt, isTouched } from '../form/errors/index.js';
import { failuresOf, isFailing, isSwitchedOff, isValidating } from '../form/rules/index.js';
import { FORM_STATE } from '../form/state.js';
import { isSubmitted } from '../form/submit/index.js';
import { MASK, looksSecret, secretsOf } from '../dom/index.js';
import type { NodeBinding } from '../react/field/index.js';
import { rulesOf } from './rules.js';
import type { RuleReport } from './rules.js';
import { countText, messageText, valueText } from './text.js';

export interface IssueReport {
  rule: string;
  message: string;
  isWarning: boolean;
  isShown: boolean;
}

export interface FieldReport {
  path: string;
  depth: number;
  value: string;
  isGroup: boolean;
  states: string[];
  issues: IssueReport[];
  rules: RuleReport[];
}

export interface FormReport {
  states: string[];
  issues: IssueReport[];
  rules: RuleReport[];
  fields: FieldReport[];
  meta: FieldReport[];
  /** There are more fields than were asked for. */
  hasMore: boolean;
}

/** A value in the tree. One that no component or rule has asked for has no node. */
interface Place {
  keys: Keys;
  node: FieldNode | undefined;
  value: unknown;
  baseline: unknown;
  hasSecretInput: boolean;
}

/** Shorter text turns up in any sentence, and masking it there would give it away. */
const MIN_QUOTED_SECRET = 4;

function namesOf(states: Record<string, unknown>): string[] {
  return Object.keys(states).filter((name) => states[name]);
}

/** Not so a node that a rule or a watcher merely looked for. */
function isField(node: FieldNode): boolean {
  const hasOwnState = node.bindings.length || node.schema || node.shown !== NOTHING_SHOWN;
  const children = [...(node.children?.values() ?? [])];
  return !!hasOwnState || isFailing(node) || children.some(isField);
}

function* placesIn(
  group: Place,
  isSecret: (keys: Keys) => boolean,
  above: unknown[],
): Generator<Place> {
  const { node, value } = group;
  if (isStructure(value) && above.includes(value)) return;
  const fields = [...(node?.children?.values() ?? [])].filter(isField);
  for (const key of new Set([...keysOf(value), ...fields.map((field) => field.key)])) {
    const keys = [...group.keys, key];
    const child = node?.children?.get(key);
    const place = {
      keys,
      node: child,
      value: getOwn(value, key),
      // A row that has moved has a baseline of its own.
      baseline: child ? baselineOf(child) : getOwn(group.baseline, key),
      hasSecretInput: group.hasSecretInput || isSecret(keys),
    };
    yield place;
    yield* placesIn(place, isSecret, [...above, value]);
  }
}

function placesUnder(root: FieldNode, isSecret: (keys: Keys) => boolean): Generator<Place> {
  const [value, baseline] = [readValue(root), baselineOf(root)];
  return placesIn({ keys: [], node: root, value, baseline, hasSecretInput: false }, isSecret, []);
}

function issuesOf(node: FieldNode, secret = ''): IssueReport[] {
  const toReport = (issue: Issue, isWarning: boolean, isShown: boolean): IssueReport => {
    const text = messageText(issue.message);
    const message = secret.length < MIN_QUOTED_SECRET ? text : text.replaceAll(secret, MASK);
    return { rule: issue.rule, message, isWarning, isShown };
  };
  const shown = [
    ...node.shown.issues.map((issue) => toReport(issue, false, true)),
    ...node.shown.warnings.map((issue) => toReport(issue, true, true)),
  ];
  const waiting = failuresOf(node).filter(
    (failure) =>
      !shown.some(
        ({ rule, isWarning }) => rule === failure.rule.name && isWarning !== isBlocking(failure),
      ),
  );
  return [
    ...shown,
    ...waiting.map((one) => toReport(describeAt(node, one), !isBlocking(one), false)),
  ];
}

/** A form's or a group's `readOnly` pauses rules as `disabled` does, so the props tell which it is. */
function locksOf(node: FieldNode): Record<string, unknown> {
  // The binding of a plain input has no props.
  const bindings = node.bindings as readonly Partial<NodeBinding>[];
  const hasProp = (name: 'disabled' | 'readOnly'): boolean =>
    bindings.some(({ rendered }) => rendered?.options[name]);
  const isReadOnly = hasProp('readOnly');
  return {
    disabled: isReadOnly ? hasProp('disabled') : settingOf(node, 'disabled'),
    'read-only': isReadOnly,
  };
}

function reportField({ keys, node, value, baseline, hasSecretInput }: Place): FieldReport {
  const unread = node?.typed?.problem && node.typed.text;
  const content = unread || value;
  const isGroup = isStructure(value);
  const isSecret = !isGroup && !isEmpty(content) && (hasSecretInput || looksSecret(keys, content));
  const states = namesOf({
    invalid: node && isFailing(node),
    checking: node && isValidating(node),
    dirty: differs(value, baseline),
    touched: node && isTouched(node),
    unreadable: node?.typed?.problem,
    ...(node && locksOf(node)),
    off: isSwitchedOff(node),
  });
  return {
    path: formatPath(keys),
    depth: keys.length - 1,
    value: isSecret ? MASK : valueText(content),
    isGroup,
    states,
    issues: node ? issuesOf(node, isSecret ? String(content) : '') : [],
    rules: node ? rulesOf(node) : [],
  };
}

function reportMeta(place: Place): FieldReport {
  return { ...reportField(place), path: formatPath(['meta', ...place.keys]), states: [] };
}

function take(places: Iterable<Place>, filter: string, limit: number): Place[] {
  const wanted = filter.trim().toLowerCase();
  const taken: Place[] = [];
  for (const place of places) {
    if (formatPath(place.keys).toLowerCase().includes(wanted)) taken.push(place);
    if (taken.length > limit) break;
  }
  return taken;
}

/** The form, and the first `limit` of its fields whose path contains `filter`. */
export function reportForm(store: Store, filter: string, limit: number): FormReport {
  const secrets = secretsOf(store);
  const fields = take(
    placesUnder(store.root, (keys) => secrets.has(keys)),
    filter,
    limit,
  );
  const meta = take(
    placesUnder(store.meta, () => false),
    filter,
    limit,
  );
  const states = namesOf({
    valid: FORM_STATE.isValid(store),
    invalid: isFailing(store.root),
    checking: FORM_STATE.isValidating(store),
    dirty: FORM_STATE.isDirty(store),
    submitting: FORM_STATE.isSubmitting(store),
    submitted: isSubmitted(store),
    [countText(store.submit.count, 'submit')]: store.submit.count,
  });
  return {
    states,
    issues: issuesOf(store.root),
    rules: rulesOf(store.root),
    fields: fields.slice(0, limit).map(reportField),
    meta: meta.slice(0, limit).map(reportMeta),
    hasMore: fields.length > limit || meta.length > limit,
  };
}
