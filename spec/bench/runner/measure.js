import { HEADLINE_SIZE, suites } from './catalogue.js';
import { describeStop, warmUp } from './lab.js';
import { summarise } from './results.js';

/** How long one library samples a step before the next one has its turn. */
const TURN_MS = 120;

/** The time after which a library starts no further round. */
const budgetMs = (size) => (size < HEADLINE_SIZE ? 1000 : 6000);

const rotate = (list, by) => list.map((_, index) => list[(index + by) % list.length]);

/** The time of an operation grows at least in line with the size, so some need not be tried. */
function isHopeless(results, entry, step, size, capMs) {
  return results.records.some(
    (record) =>
      record.entry === entry.id &&
      record.step === step.id &&
      (record.overCap || (record.value * size) / record.size > capMs),
  );
}

async function takeTurn(runner, step, { round, size, measuresHeap }) {
  const { tab, samples } = runner;
  const weighs = measuresHeap && round === 0 && step.id === 'mount';
  const heapBefore = weighs && (await tab.heapBytes());
  const startedAt = performance.now();
  if (round === 0 && step.countsRenders && size === HEADLINE_SIZE) {
    runner.renders[step.id] = await tab.call('countRenders', step.id);
  }
  (samples[step.id] ??= []).push(await tab.call('sample', step.id, step.samples, TURN_MS));
  runner.spentMs += performance.now() - startedAt;
  if (weighs) runner.heapPerField = ((await tab.heapBytes()) - heapBefore) / size;
}

function record(results, runner, steps, size) {
  const { entry, samples, renders, heapPerField } = runner;
  for (const { id } of steps) {
    const rounds = samples[id];
    if (!rounds || results.find(entry.id, id, size)) continue;
    // The first round warms up at full size. It counts only where there was no time for another.
    const counted = rounds.length > 1 ? rounds.slice(1) : rounds;
    results.add(entry.id, id, size, { ...summarise(counted.flat()), renders: renders[id] });
  }
  if (heapPerField) results.add(entry.id, 'heap', size, { value: heapPerField });
}

/** Measures one suite at one size. The libraries take turns at each step, round after round. */
export async function measureSuite(lab, suite, size, options, results) {
  const measuresHeap =
    suite === 'fields' && options.steps.includes('heap') && size >= HEADLINE_SIZE;
  const isWanted = ({ id }) => options.steps.includes(id);
  if (!measuresHeap && !suites[suite].some(isWanted)) return;
  const steps = suites[suite].filter((step) => step.always || isWanted(step));

  const runners = [];
  for (const entry of options.entries.filter((entry) => entry.suites.includes(suite))) {
    if (isHopeless(results, entry, steps[0], size, options.capMs)) {
      results.add(entry.id, steps[0].id, size, { overCap: true });
    } else {
      const tab = await lab.openTab(suite, entry);
      runners.push({ entry, tab, samples: {}, renders: {}, spentMs: 0, hasStopped: false });
    }
  }

  async function attempt(runner, step, action) {
    if (runner.hasStopped) return;
    try {
      await action();
    } catch (error) {
      results.add(runner.entry.id, step.id, size, describeStop(error));
      runner.hasStopped = true;
      await runner.tab.close();
    }
  }

  for (const runner of runners) {
    await attempt(runner, steps[0], () => warmUp(runner.tab, steps, size));
  }
  for (let round = 0; round < options.rounds; round++) {
    const playing = rotate(runners, round).filter(({ spentMs }) => spentMs < budgetMs(size));
    for (const step of steps) {
      for (const runner of playing) {
        await attempt(runner, step, () => takeTurn(runner, step, { round, size, measuresHeap }));
      }
    }
  }
  for (const runner of runners) {
    record(results, runner, steps, size);
    await runner.tab.close();
  }
}
