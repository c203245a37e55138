import { timeByOwner } from '../runner/profile.js';
import { formatMs, table } from './format.js';

export function profileReport(title, profile, top) {
  const total = profile.functions.reduce((sum, { ms }) => sum + ms, 0);
  const figures = (ms) => [formatMs(ms), `${((ms / total) * 100).toFixed(1)}%`];
  const functionTable = (heading, functions) =>
    table(
      [heading, 'Self ms', 'Share', 'Where'],
      functions
        .slice(0, top)
        .map(({ name, place, ms }) => [
          name,
          ...figures(ms),
          place.replace(/^(\.\.\/)+|^node_modules\/.*\//, ''),
        ]),
    );
  const own = profile.functions.filter(({ owner, ms }) => owner === 'formkeel' && ms > 0);

  return [
    `## ${title}`,
    `${formatMs(total)} ms for a sample under the profiler, the mean of ${profile.count}.`,
    table(
      ['Owner', 'Self ms', 'Share'],
      [...timeByOwner(profile)].map(([owner, ms]) => [owner, ...figures(ms)]),
    ),
    functionTable('Function', profile.functions),
    ...(own.length > 0 ? [functionTable('Function of Formkeel', own)] : []),
    '',
  ].join('\n\n');
}
