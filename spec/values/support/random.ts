/** A seeded source of choices: a linear congruential generator, of which the high bits are used. */
export function seeded(seed: number) {
  let state = Math.imul(seed, 0x9e3779b1);
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  next();
  const below = (count: number) => Math.floor(next() * count);
  return {
    below,
    chance: (share: number) => next() < share,
    pick: <Item>(items: readonly Item[]) => items[below(items.length)],
    times: <Item>(count: number, make: (index: number) => Item) =>
      Array.from({ length: count }, (_, index) => make(index)),
  };
}
