import { entries, HEADLINE_SIZE, suites } from '../runner/catalogue.js';
import { createResults } from '../runner/results.js';
import { formatCount, formatKilobytes, formatMs, formatRatio, table } from './format.js';
import { headlines, standing } from './standings.js';

const NONE = '–';

/** Below this many samples, a lower quartile says nothing. */
const FEW_SAMPLES = 4;

const section = (heading, ...blocks) => [`## ${heading}`, ...blocks].join('\n\n');

function headlineTable({ results }) {
  const rows = headlines.flatMap(({ step, id, title, targets }) => {
    const figures = standing(results, step, id);
    const { own, baseline, hookForm, best, format } = figures;
    if (!own || !(baseline || step === 'size')) return [];
    const met = targets.map(({ isMet }) => isMet(figures));
    const mark = met.includes(false) ? '✗' : met.includes(undefined) ? NONE : '✓';
    const target = `${mark} ${targets.map(({ text }) => text).join(', ')}`;
    const bestPeer = best ? `${format(best.value)} ${best.title}` : NONE;
    return [[title, format(own), hookForm ? format(hookForm) : NONE, bestPeer, target]];
  });
  if (rows.length === 0) return [];
  return [
    `Each figure is a ratio to plain React at ${formatCount(HEADLINE_SIZE)} fields or rows, or for the Validator to Zod. Lower is better. The last column is Formkeel’s target: ✓ is met, and ✗ is missed.`,
    table(['Measure', 'Formkeel', 'React Hook Form', 'Best peer', 'To beat'], rows),
  ];
}

function peersAheadSection({ results }) {
  const named = (suite, prefix) =>
    suites[suite].map(({ id, title }) => [id, `${prefix}, ${title.toLowerCase()}`]);
  const measures = [
    ...named('fields', 'Fields'),
    ...named('rows', 'Rows'),
    ...named('validator', 'Validator'),
    ['heap', 'Heap per field'],
    ['size', 'Bundle'],
  ];
  const lines = measures.flatMap(([step, title]) => {
    const { own, peers } = standing(results, step);
    const ahead = peers.filter(({ value }) => value < own);
    const list = ahead.map((peer) => `${peer.title} (${Math.round((peer.value / own) * 100)}%)`);
    return ahead.length > 0 ? [`- **${title}:** ${list.join('; ')}`] : [];
  });
  if (lines.length === 0) return [];
  return section(
    'Where a peer is ahead',
    'Each percentage is the peer’s figure as a share of Formkeel’s.',
    lines.join('\n'),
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
    ['core', 'write', '`setValue`, with a selector subscribed', false],
    ['formkeel-plain', 'change-handler', '`changeHandler` on a plain input', false],
    ['formkeel', 'mount', 'Mount, per field', true],
    ['formkeel', 'submit', 'Submit, per field', true],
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
  const sizeOf = (id, step) => results.find(id, step, undefined)?.value;
  const shipped = (id) => {
    const { schema } = entries.find((entry) => entry.id === id);
    return `${formatKilobytes(sizeOf(id, 'shipped'))} with ${schema.name}`;
  };
  return librarySection('What an app ships', [
    {
      title: 'Min+gzip',
      cell: (id) => (sizeOf(id, 'size') ? formatKilobytes(sizeOf(id, 'size')) : NONE),
    },
    {
      title: 'With its schema library',
      cell: (id) => (sizeOf(id, 'shipped') ? shipped(id) : NONE),
    },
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

function write(savedRun, sectionsOf) {
  const run = { ...savedRun, results: createResults(savedRun.records) };
  const overview = [
    headlineTable(run),
    peersAheadSection(run),
    growthSection(run),
    sizeSection(run),
  ];
  return [...overview, ...sectionsOf(run), machineSection(run)].flat().join('\n\n');
}

/** The tables for the docs, as Markdown. */
export const summary = (savedRun) => write(savedRun, () => []);

/** Every table for which the run has figures. */
export const report = (savedRun) =>
  write(savedRun, (run) => [
    ...run.sizes.map((size) => formSections(run, size)),
    rendersSection(run),
    validatorSection(run),
  ]);
