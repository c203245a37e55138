import { entries, HEADLINE_SIZE } from '../runner/catalogue.js';
import { createResults } from '../runner/results.js';
import { formatCount } from './format.js';
import { headlineRecord, headlines, standing } from './standings.js';

const PANEL = { width: 430, label: 178, bar: 180, row: 19, heading: 46 };
const COLUMNS = 2;
const MARGIN = 20;
const TOP = 44;

// The chart brings its own background, since a page's theme need not be the system's.
const STYLE = `
  text { font: 12px system-ui, sans-serif; fill: #1f2328 }
  .heading { font-size: 14px; font-weight: 600 }
  .note { fill: #59636e }
  .paper { fill: #fff }
  .bar { fill: #8c959f }
  .own .bar { fill: #0969da }
  .own text { font-weight: 700 }
  @media (prefers-color-scheme: dark) {
    text { fill: #f0f6fc }
    .note { fill: #9198a1 }
    .paper { fill: #0d1117 }
    .bar { fill: #656c76 }
    .own .bar { fill: #4493f8 }
  }`;

const charted = entries.filter(
  ({ id, peer, suites }) => suites.includes('rows') && (peer || ['react', 'formkeel'].includes(id)),
);
const panels = headlines.filter(({ isCharted }) => isCharted);
const panelHeight = PANEL.heading + charted.length * PANEL.row;

/** Times span several powers of ten, so their bars are logarithmic; bytes are drawn to scale. */
function scaleFor(step, values) {
  const most = Math.max(...values);
  if (['heap', 'size'].includes(step)) return (value) => value / most;
  const origin = Math.min(...values) / 2;
  return (value) => Math.log(value / origin) / Math.log(most / origin);
}

function drawPanel(results, capMs, { step, title }, index) {
  const { format } = standing(results, step);
  const bars = charted
    .map((entry) => ({ ...entry, ...headlineRecord(results, entry.id, step) }))
    .filter(({ value, overCap }) => value || overCap)
    .sort((a, b) => (a.value ?? Number.MAX_VALUE) - (b.value ?? Number.MAX_VALUE));
  const scale = scaleFor(
    step,
    bars.flatMap(({ value }) => value ?? []),
  );

  const rows = bars.map(({ id, title, value }, row) => {
    const width = Math.round(PANEL.bar * (value ? scale(value) : 1));
    return `<g${id === 'formkeel' ? ' class="own"' : ''} transform="translate(${PANEL.label} ${26 + row * PANEL.row})">
      <text x="-8" y="11" text-anchor="end">${title}</text>
      <rect class="bar" width="${width}" height="14" rx="2"/>
      <text x="${width + 6}" y="11">${value ? format(value) : `over ${capMs / 1000} s`}</text>
    </g>`;
  });
  const x = MARGIN + (index % COLUMNS) * PANEL.width;
  const y = TOP + Math.floor(index / COLUMNS) * panelHeight;
  return `<g transform="translate(${x} ${y})">
    <text class="heading" x="${PANEL.label}" y="16">${title}</text>
    ${rows.join('\n    ')}
  </g>`;
}

/** An SVG with one panel of bars for each of the main measures. */
export function drawChart({ records, capMs }) {
  const results = createResults(records);
  const width = 2 * MARGIN + COLUMNS * PANEL.width;
  const height = TOP + Math.ceil(panels.length / COLUMNS) * panelHeight;
  const caption = `Ratio to plain React at ${formatCount(HEADLINE_SIZE)} fields or rows. Shorter is better. Times are on a logarithmic scale. A form too slow to mount has no later bars.`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">
  <title>Formkeel beside plain React and other form libraries</title>
  <style>${STYLE}
  </style>
  <rect class="paper" width="${width}" height="${height}" rx="8"/>
  <text class="note" x="${width / 2}" y="26" text-anchor="middle">${caption}</text>
  ${panels.map((headline, index) => drawPanel(results, capMs, headline, index)).join('\n  ')}
</svg>
`;
}
