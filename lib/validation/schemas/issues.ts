/** What an issue tells beyond its message, such as whether that is the library's own English. */
import { formatPath, splitPath } from '../../values/path.js';
import type { Keys } from '../../values/path.js';
import type { Failure } from '../rules/run-rule.js';
import type { Shape } from './shape.js';
import type { StandardIssue } from './standard-schema.js';

/** @external What Zod, Valibot and ArkType add to an issue. */
interface DetailedIssue extends StandardIssue {
  code?: string;
  kind?: string;
  abortEarly?: boolean;
  expected?: string;
  received?: string;
}

const ZOD_OR_VALIBOT =
  /^(Invalid (input|date)$|Invalid (input|option|type|key): [Ee]xpected |Invalid (enum|literal|discriminator) value[.,] |Expected \w+, received |Input not instance of )/;
const YUP =
  /^(\S+) (is a required field$|must be defined$|cannot be null$|must be a `\w+` type, |must be one of the following values: )/;
const ARKTYPE_CODE = /^(required|domain|proto|unit|union|discriminant)$/;

export function traitsOfIssue({ code, kind, abortEarly }: DetailedIssue): Partial<Failure> {
  const isOfWrongType = code === 'invalid_type' || code === 'domain' || kind === 'schema';
  return { isOfWrongType, hasStopped: abortEarly };
}

export function isStockTypeMessage(issue: DetailedIssue, keys: Keys, shape?: Shape): boolean {
  const { message, code, expected, received } = issue;
  // Zod 3 has this one word, which is also what many authors write.
  if (message === 'Required') return received === 'undefined' && !shape?.has('hasOwnMessage');
  if (typeof message !== 'string') return false;
  if (ZOD_OR_VALIBOT.test(message)) return true;
  if (ARKTYPE_CODE.test(code ?? '')) return message.includes(`must be ${expected}`);
  // Yup begins with the path, unless the author has given a label.
  const subject = YUP.exec(message)?.[1];
  return !!subject && formatPath(splitPath(subject) ?? []) === (formatPath(keys) || 'this');
}
