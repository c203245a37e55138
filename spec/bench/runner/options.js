import { parseArgs } from 'node:util';
import { entries, otherSteps, SIZES, timedSteps } from './catalogue.js';

const libraryIds = entries.map(({ id }) => id);
const stepIds = [...timedSteps.map(({ id }) => id), ...otherSteps];

const HELP = `npm run bench -- [options]

  --libraries a,b   ${libraryIds.join(', ')}
  --steps a,b       ${stepIds.join(', ')}
  --sizes n,m       fields or rows (default ${SIZES.join(',')})
  --rounds n        the most rounds for each size (default 15)
  --cap s           seconds after which one operation is given up (default 8)
  --profile step    print a CPU profile of that step instead (default: formkeel, 1000)
  --top n           functions listed in a profile (default 30)
  --write           rewrite the figures in docs/performance.md, and the chart
  --reuse           measure nothing, and report the last full run again`;

function fail(message) {
  console.error(`${message}\n\n${HELP}`);
  process.exit(2);
}

function pick(text, known, flag) {
  const picked = text.split(',');
  const unknown = picked.find((id) => !known.includes(id));
  if (unknown !== undefined) fail(`Unknown value "${unknown}" for --${flag}.`);
  return picked;
}

function wholeNumber(text, flag, least = 1) {
  const number = Number(text);
  if (!Number.isInteger(number) || number < least) {
    fail(`--${flag} takes whole numbers from ${least} up, not "${text}".`);
  }
  return number;
}

function parse(args) {
  const texts = ['libraries', 'steps', 'sizes', 'rounds', 'cap', 'profile', 'top'];
  const options = Object.fromEntries([
    ...texts.map((name) => [name, { type: 'string' }]),
    ...['write', 'reuse', 'help'].map((name) => [name, { type: 'boolean' }]),
  ]);
  try {
    return parseArgs({ args, options }).values;
  } catch (error) {
    fail(error.message);
  }
}

export function readOptions(args) {
  const { libraries, steps, sizes, rounds, cap, profile, top, write, reuse, help } = parse(args);
  if (help) {
    console.log(HELP);
    process.exit(0);
  }
  const isFull = !(libraries || steps || sizes || profile);
  if (write && !isFull) fail('--write needs every library, step and size.');
  if (profile) {
    pick(
      profile,
      timedSteps.map(({ id }) => id),
      'profile',
    );
  }

  const defaultLibraries = profile ? ['formkeel', 'core'] : libraryIds;
  const picked = libraries ? pick(libraries, libraryIds, 'libraries') : defaultLibraries;
  return {
    entries: entries.filter(({ id }) => picked.includes(id)),
    steps: steps ? pick(steps, stepIds, 'steps') : stepIds,
    sizes: (sizes ?? (profile ? '1000' : SIZES.join()))
      .split(',')
      .map((size) => wholeNumber(size, 'sizes', 10))
      .sort((a, b) => a - b),
    rounds: wholeNumber(rounds ?? 15, 'rounds'),
    capMs: wholeNumber(cap ?? 8, 'cap') * 1000,
    top: wholeNumber(top ?? 30, 'top'),
    profile,
    write,
    reuse,
    isFull,
  };
}
