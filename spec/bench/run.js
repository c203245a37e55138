// The benchmark. `npm run bench -- --help` lists its options; docs/performance.md gives the method.
import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { writeDocs } from './report/docs.js';
import { profileReport } from './report/profile.js';
import { report } from './report/tables.js';
import { benchFolder, bundleSize } from './runner/bundle.js';
import { HEADLINE_SIZE, suites } from './runner/catalogue.js';
import { describeStop, openLab } from './runner/lab.js';
import { describeMachine } from './runner/machine.js';
import { measureSuite } from './runner/measure.js';
import { readOptions } from './runner/options.js';
import { profileStep, timeByOwner } from './runner/profile.js';
import { createResults } from './runner/results.js';

const LAST_RUN = join(benchFolder, '.cache/last-run.json');

const options = readOptions(process.argv.slice(2));
const progress = (text) => console.error(`${Math.round(performance.now() / 1000)} s: ${text}`);

async function inLab(work) {
  const lab = await openLab(options);
  try {
    return await work(lab);
  } finally {
    await lab.close();
  }
}

async function printProfiles(lab) {
  for (const entry of options.entries) {
    for (const size of options.sizes) {
      const profile = await profileStep(lab, entry, options.profile, size, 4000);
      if (profile) {
        console.log(
          profileReport(`${entry.title}: ${options.profile} at ${size}`, profile, options.top),
        );
      }
    }
  }
}

async function measureOwnCost(lab, size, results) {
  const formkeel = options.entries.find(({ id }) => id === 'formkeel');
  if (!formkeel || !options.steps.includes('own')) return;
  // A large form takes few keystrokes a second, and Formkeel's share of each is small.
  const durationMs = size > HEADLINE_SIZE ? 8000 : 2000;
  const figures = await profileStep(lab, formkeel, 'keystroke', size, durationMs).then(
    (profile) => {
      const value = timeByOwner(profile).get('formkeel');
      return value ? { value } : { failure: 'The profiler took no sample in lib/.' };
    },
    describeStop,
  );
  results.add('formkeel', 'own', size, figures);
}

async function measure(lab) {
  const results = createResults();
  for (const size of options.sizes) {
    for (const suite of Object.keys(suites)) {
      progress(`${suite} at ${size}`);
      await measureSuite(lab, suite, size, options, results);
    }
    await measureOwnCost(lab, size, results);
  }
  if (options.steps.includes('size')) {
    for (const { id, imports, schema } of options.entries.filter(({ imports }) => imports)) {
      results.add(id, 'size', undefined, { value: await bundleSize(imports) });
      results.add(id, 'shipped', undefined, { value: await bundleSize(imports, schema.imports) });
    }
  }
  progress('done');
  const { sizes, steps, capMs } = options;
  return {
    sizes,
    steps,
    capMs,
    machine: describeMachine(lab.browserVersion),
    records: results.records,
  };
}

async function readLastRun() {
  if (existsSync(LAST_RUN)) return JSON.parse(await readFile(LAST_RUN, 'utf8'));
  console.error('There is no full run to reuse. Run `npm run bench` first.');
  process.exit(2);
}

async function printRun() {
  const run = options.reuse ? await readLastRun() : await inLab(measure);
  if (options.isFull && !options.reuse) {
    await mkdir(dirname(LAST_RUN), { recursive: true });
    await writeFile(LAST_RUN, JSON.stringify(run));
  }
  console.log(report(run));

  const failures = run.records.filter(({ failure }) => failure);
  for (const { entry, step, size, failure } of failures) {
    console.error(`${entry} failed ${step} at ${size}: ${failure}`);
  }
  if (failures.length > 0) process.exitCode = 1;
  else if (options.write) await writeDocs(run);
}

await (options.profile ? inLab(printProfiles) : printRun());
