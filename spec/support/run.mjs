// Runs specs: node spec/support/run.mjs <suite>[,<suite>] [spec files or folders] [mocha options]
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join, relative, resolve, sep } from 'node:path';
import { root } from './project.mjs';

const hasOwnSuite = (file) => /^spec\/(types|package|browser)\//.test(file);
const isUnit = (file) => !hasOwnSuite(file);
const isReact = (file) => isUnit(file) && file.endsWith('.tsx');
const needsDom = (file) => isReact(file) && !file.endsWith('.no-dom.spec.tsx');
const isAboutDates = (file) => isUnit(file) && basename(file).includes('date');
const isIn = (folder) => (file) => file.startsWith(`spec/${folder}/`);

/** Which specs each suite holds, and the environments that it runs them in. */
const suites = {
  core: { holds: (file) => isUnit(file) && !needsDom(file) },
  react: { holds: needsDom },
  react18: { holds: isReact, envs: [{ SPEC_REACT: '18' }] },
  compiler: { holds: needsDom, envs: [{ SPEC_COMPILER: 'on' }] },
  built: {
    holds: (file) => isUnit(file) && !isIn('toolchain')(file),
    envs: [{ SPEC_BUILT: 'on' }],
  },
  zones: { holds: isAboutDates, envs: [{ TZ: 'America/Los_Angeles' }, { TZ: 'Asia/Tokyo' }] },
  types: { holds: isIn('types'), timeout: 120_000 },
  package: { holds: isIn('package'), timeout: 600_000 },
  browser: { holds: isIn('browser'), timeout: 120_000 },
};

/** The spec files at or under `path`. A folder with a package.json runs its own specs. */
function findSpecs(path) {
  if (statSync(path).isFile()) {
    return /\.spec\.tsx?$/.test(path) ? [relative(root, path).replaceAll(sep, '/')] : [];
  }
  if (basename(path) === 'node_modules' || existsSync(join(path, 'package.json'))) return [];
  return readdirSync(path).flatMap((name) => findSpecs(join(path, name)));
}

function runMocha(files, env, options) {
  const mocha = join(root, 'node_modules/mocha/bin/mocha.js');
  const { status } = spawnSync(process.execPath, [mocha, ...options, ...files], {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}

function runSuite(name, paths, options) {
  const { holds, envs = [{}], timeout } = suites[name];
  const files = paths.flatMap(findSpecs).filter(holds);
  // One process cannot both have and lack a DOM.
  const groups = [
    { files: files.filter((file) => !needsDom(file)), env: {} },
    { files: files.filter(needsDom), env: { SPEC_DOM: 'on' } },
  ].filter((group) => group.files.length > 0);

  for (const env of envs) {
    for (const group of groups) {
      const details = [name, env.TZ, group.env.SPEC_DOM && 'jsdom'].filter(Boolean);
      console.log(`\n▸ ${details.join(', ')}`);
      runMocha(group.files, { ...env, ...group.env, SPEC_SUITE: name }, [
        ...(timeout ? ['--timeout', String(timeout)] : []),
        ...options,
      ]);
    }
  }
  return files.length;
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

const [list = '', ...rest] = process.argv.slice(2);
const names = list.split(',');
if (!names.every((name) => Object.hasOwn(suites, name))) {
  fail(`Unknown suite "${list}". Choose from: ${Object.keys(suites).join(', ')}.`);
}

const firstOption = rest.findIndex((arg) => arg.startsWith('-'));
const options = firstOption < 0 ? [] : rest.splice(firstOption);
const paths = rest.length > 0 ? rest.map((path) => resolve(path)) : [join(root, 'spec')];
const missing = paths.find((path) => !existsSync(path));
if (missing) fail(`${missing} does not exist.`);

const counts = names.map((name) => runSuite(name, paths, options));
if (counts.every((count) => count === 0)) fail(`No spec there belongs to "${list}".`);
