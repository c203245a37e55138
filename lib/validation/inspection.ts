/** One pass of a `Validator` over one input. */
import { mistake } from '../values/mistake.js';
import type { Reading } from '../values/numbers.js';
import { formatPath, startsWithKeys } from '../values/path.js';
import type { Keys } from '../values/path.js';
import type { LooseValues } from '../values/path-types.js';
import { ABSENT, getIn, getOwn, hasOwn, isStructure, keysOf } from '../values/structure.js';
import { siblingOrRoot } from './copy.js';
import type { PostedShape } from './json-schema.js';
import { isSwitchedOn, judge } from './judge.js';
import type { Court } from './judge.js';
import { labelText } from './messages.js';
import type { Wording } from './messages.js';
import { rebuild } from './rebuild.js';
import { leavesUnchecked, runRule, uncheckedFailure } from './run-rule.js';
import type { Answer, Failure } from './run-rule.js';
import { childSchema, cleanLeaf, customTest, declaredKeys, schemaAt } from './schema-node.js';
import type { Rule, SchemaNode } from './schema-node.js';
import type { CustomRules, RuleContext } from './schema-types.js';

export interface InspectionOptions extends Wording {
  reading: Reading;
  fields: Keys[] | undefined;
  meta: LooseValues;
  signal: AbortSignal | undefined;
  isSync: boolean;
  onError(error: unknown): void;
}

/** One field that the schema declares, and what was found there. */
interface Site {
  keys: Keys;
  schema: SchemaNode;
  parent: unknown;
  /** The value without the fields that are switched off. */
  value: unknown;
  children: Site[];
  answers: Answer[];
}

/** `value` with its text read as the declared types, and trimmed where asked. */
export function cleanValues(
  value: unknown,
  declared: PostedShape | undefined,
  reading: Reading,
): unknown {
  if (!declared?.children || !isStructure(value)) {
    return value === '' && declared?.isNullable ? null : cleanLeaf(value, declared, reading);
  }
  const shape = declared.narrow?.(declared, (key) => getOwn(value, key)) ?? declared;
  const cleanChild = (key: string): unknown => {
    const child: PostedShape | undefined = childSchema(shape, key);
    const clean = cleanValues(value[key], child, reading);
    const isSkipped = clean === '' && child?.refusesBlank && shape.optional?.has(key);
    return isSkipped && !Array.isArray(value) ? ABSENT : clean;
  };
  return rebuild(
    value,
    keysOf(value).map((key) => [key, cleanChild(key)]),
  );
}

function outputOf({ value, children, answers }: Site): unknown {
  const transformed = answers.find((answer) => answer.output)?.output;
  if (transformed) return transformed.value;
  if (!children.length) return value;
  const changes: [string, unknown][] = [];
  // Rows that are switched off have left gaps in the indexes.
  let gone = 0;
  for (const child of children) {
    const key = Array.isArray(value) ? String(+keyOf(child) - gone) : keyOf(child);
    if (child.value === ABSENT) gone++;
    else changes.push([key, outputOf(child)]);
  }
  return rebuild(value, changes);
}

function keyOf(site: Site): string {
  return site.keys.at(-1)!;
}

export class Inspection implements Court<Site> {
  readonly reading: Reading;
  readonly customRules: CustomRules | undefined;
  /** The async rules that were started. None of these rejects. */
  readonly pending: Promise<void>[] = [];
  readonly #options: InspectionOptions;
  readonly #schema: SchemaNode;
  readonly #values: unknown;
  readonly #switchedOff = new Set<string>();
  readonly #root: Site;
  #signal: AbortSignal | undefined;

  constructor(schema: SchemaNode, values: unknown, options: InspectionOptions) {
    this.reading = options.reading;
    this.customRules = options.customRules;
    this.#options = options;
    this.#schema = schema;
    this.#values = values;
    this.#signal = options.signal;
    this.#root = this.#visit(schema, [], values, undefined);
  }

  contextFor({ keys, schema, parent }: Site, arg?: unknown): RuleContext {
    const { meta, locale } = this.#options;
    return {
      values: this.#values as LooseValues,
      parent: parent ?? {},
      meta,
      initial: undefined,
      path: formatPath(keys),
      label: labelText(schema.label, keys, locale),
      arg,
      signal: (this.#signal ??= new AbortController().signal),
    };
  }

  locate({ keys }: Site, name: unknown): Keys {
    return siblingOrRoot(
      keys,
      name,
      (sibling) => schemaAt(this.#schema, sibling) ?? getIn(this.#values, sibling) !== undefined,
    );
  }

  valueAt(_: Site, keys: Keys): unknown {
    return getIn(this.#values, keys);
  }

  report(error: unknown): void {
    if (!this.#signal?.aborted) this.#options.onError(error);
  }

  /** Every failure with its field, in the order of the schema. */
  failures(site = this.#root, found: [Keys, Failure][] = []): [Keys, Failure][] {
    for (const answer of site.answers) {
      for (const failure of answer.failures) {
        const keys = failure.below ? [...site.keys, ...failure.below] : site.keys;
        const counts =
          this.#isWanted(keys) ||
          (this.#holdsWanted(keys) && leavesUnchecked(failure, getIn(this.#values, keys)));
        if (counts && !this.#isOff(keys)) found.push([keys, failure]);
      }
    }
    for (const child of site.children) this.failures(child, found);
    return found;
  }

  output(): unknown {
    return outputOf(this.#root);
  }

  #isWanted(keys: Keys): boolean {
    return this.#options.fields?.some((field) => startsWithKeys(keys, field)) ?? true;
  }

  #holdsWanted(keys: Keys): boolean {
    return !!this.#options.fields?.some((field) => startsWithKeys(field, keys));
  }

  #isOff(keys: Keys): boolean {
    const off = this.#switchedOff;
    return off.size > 0 && keys.some((_, last) => off.has(formatPath(keys.slice(0, last + 1))));
  }

  #visit(schema: SchemaNode, keys: Keys, value: unknown, parent: unknown): Site {
    const site: Site = { keys, schema, parent, value, children: [], answers: [] };
    const isOn = isSwitchedOn(schema, site, this);
    if (!isOn) {
      this.#switchedOff.add(formatPath(keys));
      return { ...site, value: ABSENT };
    }
    if (isOn !== true) return { ...site, answers: [{ failures: [isOn] }] };

    site.children = declaredKeys(schema, () => value).map((key) =>
      this.#visit(
        // `*` is any item that there is.
        (hasOwn(value, key) ? childSchema(schema, key) : schema.children!.get(key))!,
        [...keys, key],
        getOwn(value, key),
        value,
      ),
    );
    const changed = site.children.filter((c) => !Object.is(c.value, getOwn(value, keyOf(c))));
    if (changed.length) {
      site.value = rebuild(
        value,
        changed.map((child) => [keyOf(child), child.value]),
      );
    }

    if (this.#isWanted(keys)) {
      const verdict = judge(schema, site.value, site, this);
      site.answers.push(verdict);
      for (const rule of verdict.due) this.#run(rule, site);
    } else if (this.#holdsWanted(keys)) {
      // A group's Standard Schema may have something to say about the wanted fields in it.
      for (const rule of schema.rules) if (rule.standard) this.#run(rule, site);
    }
    return site;
  }

  #run(rule: Rule, site: Site): void {
    const { value, schema, answers } = site;
    const slot = answers.push({ failures: [] }) - 1;
    const settle = (answer: Answer): void => void (answers[slot] = answer);
    const fail = (error: unknown): void => {
      this.report(error);
      settle({ failures: [uncheckedFailure(rule, value)] });
    };
    let answer: Answer | Promise<Answer>;
    try {
      const test = customTest(rule, this.customRules);
      answer = runRule(rule, test, value, schema, this.contextFor(site, rule.arg));
    } catch (error) {
      return fail(error);
    }
    if (!(answer instanceof Promise)) return settle(answer);
    this.pending.push(answer.then(settle, fail));
    if (this.#options.isSync) {
      mistake(
        `Rule "${rule.name}" on "${formatPath(site.keys) || 'the form'}" is async.`,
        'Use validate() instead of validateSync().',
      );
    }
  }
}
