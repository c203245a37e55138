/** A copy of a Zod 3 schema that Formkeel can run in its own way. The author's is left as it is. */
import { isEqual } from '../../values/equality.js';
import { memoised } from '../../values/memoised.js';
import { isObject, mapValues } from '../../values/structure.js';
import { Decided } from './library.js';

/** @external */
interface StepContext {
  path: unknown;
  addIssue(issue: unknown): void;
}

type Step = (value: unknown, context: StepContext) => unknown;

/** @external */
interface ParseInput {
  data: unknown;
  parent: { common: { async: boolean } };
}

/** @external */
interface Definition {
  shape?(): object;
  getter?(): unknown;
  effect?: { type: string; refinement?: Step; transform?: Step };
}

/** @external */
interface Zod3Schema {
  _def: Definition;
  _parse(input: ParseInput): unknown;
}

/** One call of a refinement or a transform. */
interface Call {
  value: unknown;
  result: unknown;
  issues: unknown[];
}

/**
 * Zod 3 finds out that a step is async by calling it in a sync run, and then drops its promise. This
 * keeps that call for the async run that follows, so it is made once and its rejection is handled.
 */
function resumable(step: Step, isSyncRun: () => boolean): Step {
  let stranded: Call | undefined;
  const start = (value: unknown, { path }: StepContext): Call => {
    const issues: unknown[] = [];
    const context: StepContext = { path, addIssue: (issue) => issues.push(issue) };
    return { value, issues, result: step(value, context) };
  };
  return (value, context) => {
    const call = stranded && isEqual(stranded.value, value) ? stranded : start(value, context);
    const finish = (output: unknown): unknown => {
      for (const issue of call.issues) context.addIssue(issue);
      return output;
    };
    stranded = undefined;
    if (!(call.result instanceof Promise)) return finish(call.result);
    if (!isSyncRun()) return call.result.then(finish);
    stranded = call;
    call.result.catch(() => {});
    throw new Error('Async step in a synchronous parse.');
  };
}

function copyAny(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyAny);
  if (value instanceof Map) return new Map([...value].map(([key, one]) => [key, copyAny(one)]));
  return isObject(value) && value._parse ? copyOfZod3(value) : value;
}

/** It passes a {@link Decided}, and can resume an async step. Its public methods stay the author's. */
export const copyOfZod3 = /* @__PURE__ */ memoised((original: object): object => {
  const schema = original as Zod3Schema;
  const { shape, getter, effect } = schema._def;
  const def: Definition = mapValues(schema._def, copyAny);
  let isSync = false;
  if (shape) def.shape = () => mapValues(shape(), copyAny);
  if (getter) def.getter = () => copyAny(getter());
  if (effect) {
    const step = resumable(effect.refinement ?? effect.transform!, () => isSync);
    def.effect = { type: effect.type, refinement: step, transform: step };
  }

  function parse(this: Zod3Schema, input: ParseInput): unknown {
    if (input.data instanceof Decided) return { status: 'valid', value: input.data.output };
    const wasSync = isSync;
    isSync = !input.parent.common.async;
    try {
      return schema._parse.call(this, input);
    } finally {
      isSync = wasSync;
    }
  }
  // Defined rather than set, as the original may be frozen.
  const own = { _def: def, _parse: parse, _cached: null, _cache: undefined };
  return Object.create(schema, Object.getOwnPropertyDescriptors(own)) as object;
});
