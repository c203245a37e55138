import { entries, HEADLINE_SIZE } from '../runner/catalogue.js';
import { formatKilobytes, formatRatio } from './format.js';

const atMost = (limit) => ({
  text: `${limit}×`,
  isMet: ({ own, baseline }) => own <= baseline * limit,
});
const BEATS_HOOK_FORM = {
  text: 'React Hook Form',
  isMet: ({ own, hookForm }) => hookForm && own <= hookForm,
};
const BEATS_ALL = { text: 'every peer', isMet: ({ own, best }) => best && own < best.value };
const SMALL = { text: '36 kB', isMet: ({ own }) => own <= 36_000 };
const MOUNT = [atMost(1.5), BEATS_HOOK_FORM];

/** The measures of the first table: a step of one of Formkeel's entries, and what it is held to. */
export const headlines = [
  { step: 'keystroke', title: 'Keystroke', targets: [atMost(1.5)], isCharted: true },
  { step: 'keystroke', id: 'formkeel-zod', title: 'Keystroke, Zod', targets: [atMost(2)] },
  { step: 'keystroke', id: 'formkeel-valibot', title: 'Keystroke, Valibot', targets: [atMost(2)] },
  { step: 'mount', title: 'Mount', targets: MOUNT, isCharted: true },
  { step: 'mount', id: 'formkeel-render', title: 'Mount, render function', targets: MOUNT },
  { step: 'mount-rows', title: 'Mount rows', targets: MOUNT },
  {
    step: 'mount-rows',
    id: 'formkeel-render',
    title: 'Mount rows, render function',
    targets: MOUNT,
  },
  { step: 'first-submit', title: 'Submit, cold', targets: [atMost(3)] },
  { step: 'submit', title: 'Submit, warm', targets: [atMost(3)], isCharted: true },
  { step: 'first-submit-rows', title: 'Submit rows, cold', targets: [atMost(3), BEATS_ALL] },
  { step: 'submit-rows', title: 'Submit rows, warm', targets: [atMost(3), BEATS_ALL] },
  { step: 'swap', title: 'Swap neighbours', targets: [atMost(1.5)], isCharted: true },
  { step: 'swap-far', title: 'Swap far rows', targets: [BEATS_ALL], isCharted: true },
  { step: 'remove', title: 'Remove the first row', targets: [atMost(4)], isCharted: true },
  { step: 'heap', title: 'Heap per field', targets: [atMost(1.6)], isCharted: true },
  { step: 'accept', id: 'core', title: 'Validator, valid', targets: [atMost(1.5)] },
  { step: 'reject', id: 'core', title: 'Validator, invalid', targets: [atMost(1.5)] },
  { step: 'size', title: 'Size, min+gzip', targets: [SMALL], isCharted: true },
];

/** The record of one entry at the headline size. A bundle has no size of form. */
export const headlineRecord = (results, id, step) =>
  results.find(id, step, step === 'size' ? undefined : HEADLINE_SIZE);

/** How an entry of Formkeel's, the baseline and the peers stand in one step. */
export function standing(results, step, ownId = 'formkeel') {
  const valueOf = (id) => headlineRecord(results, id, step)?.value;
  const peers = entries
    .filter(({ peer, id }) => peer && valueOf(id))
    .map(({ id, title }) => ({ title, value: valueOf(id) }))
    .sort((a, b) => a.value - b.value);
  const baseline = valueOf('react') ?? valueOf('zod');
  return {
    own: valueOf(ownId) ?? (ownId === 'formkeel' ? valueOf('core') : undefined),
    baseline,
    hookForm: valueOf('rhf'),
    peers,
    best: peers[0],
    format: (value) => (step === 'size' ? formatKilobytes(value) : formatRatio(value / baseline)),
  };
}
