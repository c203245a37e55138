import { entries, HEADLINE_SIZE, suites } from '../runner/catalogue.js';
import { createResults } from '../runner/results.js';
import { formatCount, formatKilobytes, formatMs, formatRatio, table } from './format.js';
import { headlines, standing } from './standings.js';

const NONE = '–';

/** Below this many samples, a lower quartile says nothing. */
const FEW_SAMPLES = 4;

const section = (heading, ...blocks) => [`### ${heading}`, ...blocks].join('\n\n');

function targetsSection({ results }) {
  const rows = headlines.flatMap(({ step, title, target, isMet }) => {
    const figures = standing(results, step);
    const { own, plain, hookForm, best, format } = figures;
    if (!own || !(plain || step === 'size')) return [];
    const verdict = { true: 'yes', false: 'no' }[isMet(figures)] ?? NONE;
    const bestPeer = best ? `${format(best.value)} (${best.title})` : NONE;
    return [[title, format(own), target, verdict, hookForm ? format(hookForm) : NONE, bestPeer]];
  });
  if (rows.length === 0) return [];
  return section(
    'Targets',
    `Ratios of medians to plain React, at ${formatCount(HEADLINE_SIZE)} fields or rows. Lower is better.`,
    table(['Measure', 'Formkeel', 'Target', 'Met', 'React Hook Form', 'Best peer'], rows),
  );
}

function peersAheadSection({ results }) {
  const named = (suite, prefix) =>
    suites[suite].map(({ id, title }) => [id, `${prefix}: ${title.toLowerCase()}`]);
  const measures = [
    ...named('fields', 'Fields'),
    ...named('rows', 'Rows'),
    ...named('validator', 'Validator'),
    ['heap', 'Heap per field'],
    ['size', 'Bundle'],
  ];
  const rows = measures.flatMap(([step, title]) => {
    const { own, peers } = standing(results, step);
    const ahead = peers.filter(({ value }) => value < own);
    const list = ahead.map((peer) => `${peer.title} (${Math.round((peer.value / own) * 100)}%)`);
    return ahead.length > 0 ? [[title, list.join('; ')]] : [];
  });
  if (rows.length === 0) return [];
  return section(
    'Where a peer is ahead',
    `Every peer whose figure is below Formkeel’s at ${formatCount(HEADLINE_SIZE)} fields or rows, as a share of Formkeel’s.`,
    table(['Measure', 'Peers'], rows),
  );
}

function cell({ results, capMs }, id, step, size) {
  const record = results.find(id, step, size);
  if (!record) return NONE;
  if (record.failure) return 'failed';
  if (record.overCap) return `over ${capMs / 1000} s`;
  const quartile = record.count >= FEW_SAMPLES ? ` (${formatMs(record.quartile)})` : '';
  const figure =
    step === 'heap' ? formatKilobytes(record.value) : formatMs(record.value) + quartile;
  const plain = id !== 'react' && results.find('react', step, size)?.value;
  return plain ? `${figure} ${formatRatio(record.value / plain)}` : figure;
}

/** A row for each library that has a figure in one of `columns`: `{ title, cell(id) }` each. */
function librarySection(heading, columns, ...notes) {
  const filled = columns.filter((column) => entries.some(({ id }) => column.cell(id) !== NONE));
  const rows = entries
    .map(({ id, title }) => [title, ...filled.map((column) => column.cell(id))])
    .filter((row) => row.slice(1).some((text) => text !== NONE));
  if (rows.length === 0) return [];
  return section(heading, ...notes, table(['Library', ...filled.map(({ title }) => title)], rows));
}

function timeColumns(run, steps, size) {
  const isShown = ({ id, always }) =>
    run.steps.includes(id) ||
    (always && run.records.some((record) => record.step === id && !record.value));
  return steps
    .filter(isShown)
    .map(({ id: step, title }) => ({ title, cell: (id) => cell(run, id, step, size) }));
}

function formSections(run, size) {
  const fieldSteps = [...suites.fields, { id: 'heap', title: 'Heap per field' }];
  return [
    librarySection(`${formatCount(size)} fields`, timeColumns(run, fieldSteps, size)),
    librarySection(
      `${formatCount(size)} rows of three fields`,
      timeColumns(run, suites.rows, size),
    ),
  ].flat();
}

function rendersSection({ results }) {
  const columns = [...suites.fields, ...suites.rows].map(({ id: step, title }) => ({
    title,
    cell(id) {
      const renders = results.find(id, step, HEADLINE_SIZE)?.renders;
      return renders === undefined ? NONE : formatCount(renders);
    },
  }));
  return librarySection(
    `Inputs rendered, at ${formatCount(HEADLINE_SIZE)} fields or rows`,
    columns,
  );
}

function growthSection(run) {
  const { results, sizes, steps } = run;
  const measures = [
    ['formkeel', 'own', 'Keystroke, Formkeel’s code alone', false],
    ['core', 'write', '`setValue` on `createForm`, with no React', false],
    ['formkeel-plain', 'change-handler', '`changeHandler` on a plain input', false],
    ['formkeel', 'mount', 'Mount, per field', true],
    ['formkeel', 'submit', 'Submit, per field', true],
    ['formkeel', 'unmount', 'Unmount, per field', true],
  ];
  const rows = measures
    .filter(([, step]) => steps.includes(step))
    .map(([id, step, title, isPerField]) => [
      title,
      ...sizes.map((size) => {
        const ms = results.find(id, step, size)?.value;
        return ms ? formatMs((ms * 1000) / (isPerField ? size : 1)) : cell(run, id, step, size);
      }),
    ])
    .filter((row) => row.slice(1).some((text) => text !== NONE));
  if (rows.length === 0) return [];
  return section(
    'How Formkeel’s cost grows',
    'Microseconds. The figures per field include React and the browser.',
    table(['Measure', ...sizes.map((size) => `${formatCount(size)} fields`)], rows),
  );
}

function validatorSection(run) {
  const columns = run.sizes.flatMap((size) =>
    timeColumns(run, suites.validator, size).map((column) => ({
      ...column,
      title: `${column.title}, ${formatCount(size)}`,
    })),
  );
  return librarySection(
    'The Validator alone',
    columns,
    'Milliseconds to check one object with that many fields.',
  );
}

function sizeSection({ results }) {
  const sizeOf = (id) => results.find(id, 'size', undefined)?.value;
  const describe = ([from, names]) => `\`${from}\`: ${names}`;
  const importsOf = (id) =>
    Object.entries(entries.find((entry) => entry.id === id).imports)
      .map(describe)
      .join('; ');
  return librarySection('Bundle size', [
    { title: 'Min+gzip', cell: (id) => (sizeOf(id) ? formatKilobytes(sizeOf(id)) : NONE) },
    { title: 'Imports', cell: (id) => (sizeOf(id) ? importsOf(id) : NONE) },
  ]);
}

function machineSection({ machine: { date, hardware, browser, versions } }) {
  const packages = Object.entries(versions).map(([name, version]) => `\`${name}\` ${version}`);
  return section(
    'Hardware and versions',
    `Measured on ${date} in ${browser}, on ${hardware}.`,
    `${packages.join(', ')}.`,
  );
}

/** Every table for which the run has figures, as Markdown. */
export function report(savedRun) {
  const run = { ...savedRun, results: createResults(savedRun.records) };
  return [
    targetsSection(run),
    peersAheadSection(run),
    growthSection(run),
    ...run.sizes.map((size) => formSections(run, size)),
    rendersSection(run),
    validatorSection(run),
    sizeSection(run),
    machineSection(run),
  ]
    .flat()
    .join('\n\n');
}
