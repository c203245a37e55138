import { entries, HEADLINE_SIZE } from '../runner/catalogue.js';
import { formatKilobytes, formatRatio } from './format.js';

const timesPlain = (limit) => ({
  target: `at most ${limit}×`,
  isMet: ({ own, plain }) => own <= plain * limit,
});

/** The measures that the project is held to. */
export const headlines = [
  { step: 'keystroke', title: 'Keystroke', ...timesPlain(2) },
  { step: 'mount', title: 'Mount', ...timesPlain(1.5) },
  { step: 'submit', title: 'Submit', ...timesPlain(2) },
  { step: 'swap', title: 'Swap two rows', ...timesPlain(1.5) },
  {
    step: 'remove',
    title: 'Remove the first row',
    target: '⅛ of the best peer',
    isMet: ({ own, best }) => best && own * 8 <= best.value,
  },
  { step: 'heap', title: 'Heap per field', ...timesPlain(2) },
  {
    step: 'size',
    title: 'Bundle, min+gzip',
    target: 'under React Hook Form',
    isMet: ({ own, hookForm }) => hookForm && own < hookForm,
  },
];

/** The record of one entry at the headline size. A bundle has no size of form. */
export const headlineRecord = (results, id, step) =>
  results.find(id, step, step === 'size' ? undefined : HEADLINE_SIZE);

/** How Formkeel, plain React and the peers stand in one step, with a way to write their values. */
export function standing(results, step) {
  const valueOf = (id) => headlineRecord(results, id, step)?.value;
  const peers = entries
    .filter(({ peer, id }) => peer && valueOf(id))
    .map(({ id, title }) => ({ title, value: valueOf(id) }))
    .sort((a, b) => a.value - b.value);
  const plain = valueOf('react');
  return {
    own: valueOf('formkeel') ?? valueOf('core'),
    plain,
    hookForm: valueOf('rhf'),
    peers,
    best: peers[0],
    format: (value) => (step === 'size' ? formatKilobytes(value) : formatRatio(value / plain)),
  };
}
