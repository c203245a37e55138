/** In the React 18 run, turns `react`, `react-dom` and their subpaths into the aliased copies. */
export function redirectReact(specifier) {
  if (process.env.SPEC_REACT !== '18') return specifier;
  return specifier.replace(/^react(-dom)?(?=\/|$)/, '$&-18');
}
