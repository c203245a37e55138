import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import * as prettier from 'prettier';
import { root } from '../../support/project.mjs';
import { drawChart } from './chart.js';
import { summary } from './tables.js';

const PAGE = join(root, 'docs/performance.md');
const CHART = 'images/performance.svg';
const START = '<!-- bench:start -->';
const END = '<!-- bench:end -->';

/** Replaces what lies between the markers in docs/performance.md, and redraws the chart. */
export async function writeDocs(run) {
  const page = await readFile(PAGE, 'utf8');
  const [start, end] = [page.indexOf(START), page.indexOf(END)];
  if (start < 0 || end < start) {
    throw new Error(`docs/performance.md needs ${START} and then ${END}.`);
  }

  const image = `![Bar charts of Formkeel beside plain React and its peers](${CHART})`;
  const text = [page.slice(0, start) + START, image, summary(run), page.slice(end)].join('\n\n');
  const style = await prettier.resolveConfig(PAGE);
  await writeFile(PAGE, await prettier.format(text, { ...style, filepath: PAGE }));

  const chart = join(dirname(PAGE), CHART);
  await mkdir(dirname(chart), { recursive: true });
  await writeFile(chart, drawChart(run));
}
