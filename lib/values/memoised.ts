/** `compute`, run once for each object that it is given. The result lasts as long as the object. */
export function memoised<Key extends object, Result>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key)!;
  };
}

/** `compute`, run once for each text. Only so many are kept, as a request may supply the text. */
export function memoisedByText<Result>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    const known = results.get(key);
    if (known) return known;
    if (!results.has(key)) {
      if (results.size >= 100) results.clear();
      results.set(key, compute(key));
    }
    return results.get(key)!;
  };
}
