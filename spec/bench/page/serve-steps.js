/** Gives the runner `window.bench`, through which it drives one entry in one suite. */
export function serveSteps(suite, entry) {
  if (!window.crossOriginIsolated) throw new Error('The clock is too coarse without isolation');
  let steps;
  window.bench = {
    prepare(size) {
      steps = suite.prepare(entry, size);
    },
    /** Takes `count` samples of a step, or as many as fit in `limit` ms, but always one. */
    async sample(step, count, limit) {
      const end = performance.now() + limit;
      const samples = [];
      do samples.push(await steps[step]());
      while (samples.length < count && performance.now() < end);
      return samples;
    },
    countRenders: (step) => suite.countRenders(steps[step]),
  };
}
