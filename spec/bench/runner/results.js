/** A flat list of `{ entry, step, size, …figures }`, which is also how a run is saved. */
export function createResults(records = []) {
  return {
    records,
    add: (entry, step, size, figures) => records.push({ entry, step, size, ...figures }),
    find: (entry, step, size) =>
      records.find(
        (record) => record.entry === entry && record.step === step && record.size === size,
      ),
  };
}

function quantile(sorted, share) {
  const position = (sorted.length - 1) * share;
  const below = sorted[Math.floor(position)];
  return below + (sorted[Math.ceil(position)] - below) * (position % 1);
}

export function summarise(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  return { value: quantile(sorted, 0.5), quartile: quantile(sorted, 0.25), count: sorted.length };
}
