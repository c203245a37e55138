/** The ways in which an input can be part of a form, and the path of the group that each is in. */
export const GROUP_PATHS = {
  'a Field': '',
  'a group': 'outer',
  'a row': 'rows.0',
  'a portal': '',
  'a hooked input': '',
  'a plain input': '',
};

export const PLACES = Object.keys(GROUP_PATHS);

/** React renders no portal on a server. */
export const SERVER_PLACES = PLACES.filter((place) => place !== 'a portal');

/** Where a `Field` draws the input, so that its options apply. */
export const FIELD_PLACES = ['a Field', 'a group', 'a row', 'a portal'];

export function pathIn(place, name) {
  return [GROUP_PATHS[place], name].filter((part) => part).join('.');
}

/** The values of a form that holds `values` in that place. */
export function valuesIn(place, values) {
  if (place === 'a group') return { outer: values };
  return place === 'a row' ? { rows: [values] } : values;
}
