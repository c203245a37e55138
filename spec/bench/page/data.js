/** `size` names, a valid value for each, and the name in the middle, which is the one typed in. */
export function flatData(size) {
  const names = Array.from({ length: size }, (_, index) => `field${index}`);
  const defaults = Object.fromEntries(names.map((name, index) => [name, `text ${index}`]));
  return { names, defaults, typedName: names[size >> 1] };
}
