/** Spares a field's async refinement from running again while another field is typed in. */
import { isEqual } from '../../values/equality.js';
import { formatPath } from '../../values/path.js';
import type { Keys } from '../../values/path.js';
import { getOwn, keysOf, setIn } from '../../values/structure.js';
import { Decided } from './library.js';
import type { LibraryOptions, LibraryResult, Part } from './library.js';
import { libraryOf, shapeOf } from './shape.js';
import type { Shape } from './shape.js';
import { keysOfIssue } from './standard-schema.js';
import type { StandardSchema } from './standard-schema.js';

type Answer = LibraryResult | Promise<LibraryResult>;

/** The last answer at each path. A form keeps one for each check, and starts it as `new Map()`. */
export type PartAnswers = Map<
  string,
  { schema: StandardSchema; input: unknown; answer: Answer; below: PartAnswers }
>;

/** A field or group that has code of the author's, and whose schema can be run by itself. */
interface FoundPart {
  keys: Keys;
  schema: StandardSchema;
  input: unknown;
}

export function runWhole(schema: StandardSchema, input: unknown, options: LibraryOptions): Answer {
  const holds = (trait: keyof Part): boolean => shapeOf(schema).holds(trait);
  return (
    libraryOf(schema).run?.(schema, input, options, holds) ?? schema['~standard'].validate(input)
  );
}

function partsIn(value: unknown, declared: Shape, outer: Keys): FoundPart[] {
  const shape = declared.narrow((key) => getOwn(value, key));
  // Another member of a union, a preprocess or a fallback could overrule what a field says.
  const isOverruled =
    shape.parts.filter((part) => part.type).length > 1 ||
    shape.has('preprocesses') ||
    shape.has('hasFallback');
  return (isOverruled ? [] : keysOf(value)).flatMap((key) => {
    const [field, input, keys] = [shape.child(key), getOwn(value, key), [...outer, key]];
    if (!field?.holds('hasCode') || input === undefined || input instanceof Decided) return [];
    if (!field.has('hasCode')) return partsIn(input, field, keys);
    return { keys, schema: field.sources[0] as StandardSchema, input };
  });
}

function answerFor(part: FoundPart, answers: PartAnswers, options: LibraryOptions): Answer {
  const { keys, schema, input } = part;
  const path = formatPath(keys);
  const last = answers.get(path);
  if (last?.schema === schema && isEqual(last.input, input)) return last.answer;
  const below: PartAnswers = last?.below ?? new Map();
  const answer = runInParts(schema, input, below, options);
  answers.set(path, { schema, input, answer, below });
  // What could not be checked is tried again.
  if (answer instanceof Promise) answer.catch(() => answers.delete(path));
  return answer;
}

/** The checks whose schema answered at once last time. Its code would run twice in parts. */
const answeredAtOnce = new WeakSet<PartAnswers>();

/** Runs a schema in parts for as long as it takes time, and otherwise whole. */
export function runInParts(
  schema: StandardSchema,
  input: unknown,
  answers: PartAnswers,
  options: LibraryOptions,
): Answer {
  const answer = answeredAtOnce.has(answers)
    ? runWhole(schema, input, options)
    : runAroundParts(schema, input, answers, options);
  if (answer instanceof Promise) answeredAtOnce.delete(answers);
  else answeredAtOnce.add(answers);
  return answer;
}

/** Runs each async part by itself, unless its answer is known, and then the rest around them. */
function runAroundParts(
  schema: StandardSchema,
  input: unknown,
  answers: PartAnswers,
  options: LibraryOptions,
): Answer {
  const { pass } = libraryOf(schema);
  const waiting = (pass ? partsIn(input, shapeOf(schema), []) : []).flatMap((part) => {
    const answer = answerFor(part, answers, options);
    const isApart = answer instanceof Promise && pass!(part.schema);
    return isApart ? answer.then((result) => ({ ...part, result })) : [];
  });
  if (!waiting.length) return runWhole(schema, input, options);

  return Promise.all(waiting).then(async (parts) => {
    const drafts = new Set();
    const marked = parts.reduce((all, { keys, input: given, result }) => {
      return setIn(all, keys, new Decided(result.issues ? given : result.value), drafts);
    }, input);
    const issues = parts.flatMap(({ keys, result }) =>
      (result.issues ?? []).map((issue) => ({ ...issue, path: [...keys, ...keysOfIssue(issue)] })),
    );
    if (!issues.length) return runWhole(schema, marked, options);
    // The steps around a part that has failed may not be ready for its input.
    const rest = await (async () => runWhole(schema, marked, options))().catch(() => undefined);
    return { issues: [...issues, ...(rest?.issues ?? [])], isApproximate: true };
  });
}
