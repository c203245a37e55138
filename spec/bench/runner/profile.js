import { SourceMap } from 'node:module';
import { suites } from './catalogue.js';
import { warmUp } from './lab.js';

const INTERVAL_MICROSECONDS = 100;
const TURN_MS = 400;

/** Checks of the page run outside the clock, so they stay out of profiles too. */
const CHECKS = 'page/expect.js';

function ownerOf(file) {
  if (file.startsWith('../../lib/')) return 'formkeel';
  const name = file.match(/node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1];
  if (!name) return 'benchmark';
  return ['react-dom', 'scheduler'].includes(name) ? 'react' : name;
}

/** Adds the self time of each function in `profile` to `functions`. */
function addSelfTimes(functions, profile, sourceMap) {
  const nodes = new Map(profile.nodes.map((node) => [node.id, { ...node, selfMs: 0 }]));
  profile.samples.forEach((id, index) => {
    nodes.get(id).selfMs += (profile.timeDeltas[index + 1] ?? 0) / 1000;
  });

  function visit({ callFrame, children = [], selfMs }, caller) {
    const { functionName, url, lineNumber, columnNumber } = callFrame;
    const source = url && sourceMap.findEntry(lineNumber, columnNumber);
    // A built-in or DOM call has no source. It is charged to the code that made it.
    const frame = source?.originalSource
      ? {
          file: source.originalSource,
          place: `${source.originalSource}:${source.originalLine + 1}`,
        }
      : caller && { file: caller.file, place: `native, from ${caller.name}` };
    if (frame?.file === CHECKS) return;
    const name = functionName || '(anonymous)';

    if (name === '(garbage collector)') add(name, '', 'garbage collector', selfMs);
    else if (frame) add(name, frame.place, ownerOf(frame.file), selfMs);
    for (const id of children) visit(nodes.get(id), frame && { ...frame, name });
  }

  function add(name, place, owner, ms) {
    const key = `${name} ${place}`;
    if (!functions.has(key)) functions.set(key, { name, place, owner, ms: 0 });
    functions.get(key).ms += ms;
  }

  visit(nodes.get(profile.nodes[0].id));
}

/** Profiles one step in an unminified build. Gives each function's self time for one sample. */
export async function profileStep(lab, entry, stepId, size, durationMs) {
  const suite = Object.keys(suites).find((name) => suites[name].some(({ id }) => id === stepId));
  if (!entry.suites.includes(suite)) return undefined;
  const steps = suites[suite].filter(({ id, always }) => always || id === stepId);
  const tab = await lab.openTab(suite, entry, { readable: true });
  const sourceMap = new SourceMap(JSON.parse(tab.sourceMap));
  const functions = new Map();
  let count = 0;

  async function record(samples) {
    await tab.devtools.send('Profiler.start');
    count += (await tab.call('sample', stepId, samples, TURN_MS)).length;
    addSelfTimes(functions, (await tab.devtools.send('Profiler.stop')).profile, sourceMap);
  }

  /** Mounting and removing rows use up a form. Any other step is repeated on it until `end`. */
  async function runRound(end) {
    for (const { id, always, samples } of steps) {
      if (id !== stepId || !end) await tab.call('sample', id, samples, TURN_MS);
      else if (always || id === 'remove') await record(samples);
      else {
        do await record(Number.MAX_SAFE_INTEGER);
        while (performance.now() < end);
      }
    }
  }

  try {
    await warmUp(tab, steps, size);
    await tab.devtools.send('Profiler.enable');
    await tab.devtools.send('Profiler.setSamplingInterval', { interval: INTERVAL_MICROSECONDS });
    await runRound();
    const end = performance.now() + durationMs;
    do await runRound(end);
    while (performance.now() < end);
  } finally {
    await tab.close();
  }

  const perSample = [...functions.values()].map((item) => ({ ...item, ms: item.ms / count }));
  return { count, functions: perSample.sort((a, b) => b.ms - a.ms) };
}

/** The time of each owner (`formkeel`, `react`, a peer's package…) in a profile, largest first. */
export function timeByOwner({ functions }) {
  const owners = new Map();
  for (const { owner, ms } of functions) owners.set(owner, (owners.get(owner) ?? 0) + ms);
  return new Map([...owners].sort((a, b) => b[1] - a[1]));
}
