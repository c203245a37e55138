/** Each kind of input: what it may be given, what may be typed, and the text for a value. */
const text = (value) => String(value ?? '');
const day = (value) => text(value).slice(0, 10);
const letters = ['a', 'b', 'c', 'd'];

/** `given` includes values that the input cannot show as they are. */
export const KINDS = [
  { name: 'text', given: ['Ada', '', null], typed: ['Eve', 'x y', ''] },
  { name: 'notes', props: { as: 'textarea' }, given: ['Hello', ''], typed: ['Hi', ''] },
  { name: 'count', props: { type: 'number' }, given: [3, 0.5, null], typed: ['41', '2.5', ''] },
  { name: 'level', props: { type: 'range', min: 1, max: 5 }, given: [2, 5, null, undefined] },
  { name: 'colour', props: { type: 'color' }, given: ['#336699', '', undefined] },
  {
    name: 'day',
    props: { type: 'date' },
    given: ['1990-01-01', '2030-01-31T00:00:00.000Z', '', '31 January'],
    typed: ['1985-06-15', ''],
    textOf: day,
  },
  { name: 'hour', props: { type: 'time' }, given: ['09:30', ''], typed: ['18:45', ''] },
  { name: 'news', props: { type: 'checkbox' }, given: [true, false, undefined] },
  {
    name: 'city',
    props: { as: 'select' },
    options: ['', ...letters],
    given: [...letters, '', 'z'],
  },
  {
    name: 'tags',
    props: { as: 'select', multiple: true },
    options: letters,
    given: [[], ['a'], ['b', 'c'], ['d', 'z']],
  },
  {
    name: 'size',
    props: { type: 'radio' },
    isGroup: true,
    options: letters,
    given: [...letters, 'z'],
  },
  {
    name: 'days',
    props: { type: 'checkbox' },
    isGroup: true,
    options: letters,
    given: [[], ['a'], ['b', 'd']],
  },
  { name: 'photo', props: { type: 'file' }, given: [undefined], textOf: (v) => text(v).slice(5) },
].map((kind) => ({ textOf: text, ...kind }));

export const byName = (valueOf) =>
  Object.fromEntries(KINDS.map((kind) => [kind.name, valueOf(kind)]));

export const STARTING = {
  defaults: byName(({ given }) => given[0]),
  offered: byName(({ options }) => options),
};

/** What a sent value looks like on screen. A kept value with no option has no look. */
export function lookOf({ options, props, isGroup, textOf }, value, offered) {
  if (!options) return props?.type === 'checkbox' ? value === true : textOf(value);
  const isSingleSelect = !isGroup && !props.multiple;
  const chosen = isSingleSelect ? [text(value)] : [value ?? []].flat();
  return chosen.filter((one) => offered.includes(one)).sort();
}
