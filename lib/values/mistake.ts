/**
 * Throws for a developer's mistake. Callers put `fix` behind a `NODE_ENV` test, so that a
 * production bundle keeps the cause and drops the advice.
 */
export function mistake(cause: string, fix?: string | false): never {
  throw new Error(fix ? `${cause} ${fix}` : cause);
}
