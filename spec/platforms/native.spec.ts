import { expect } from 'chai';
import { mkdirSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { root } from '../support/project.mjs';
import { here, library, run } from './library.mjs';

const require = createRequire(import.meta.url);
const modules = join(here, 'node_modules');
const output = join(here, '.cache');
const react = realpathSync(join(root, 'node_modules/react'));

/** What Hermes' pages on language features and Intl say that it lacks, on Android or iOS. */
const NOT_IN_HERMES = [
  'Intl.DisplayNames',
  'Intl.ListFormat',
  'Intl.Locale',
  'Intl.PluralRules',
  'Intl.RelativeTimeFormat',
  'Intl.Segmenter',
  'Intl.NumberFormat.prototype.formatToParts',
  'Promise.allSettled',
  'Promise.any',
  'globalThis.WeakRef',
  'globalThis.FinalizationRegistry',
];

function resolveRequest(context, name, platform) {
  // React Native's own code is not what is being checked, and takes minutes to transform.
  if (name === 'react-native') return { type: 'empty' };
  const from = name.startsWith('.')
    ? context
    : { ...context, originModulePath: join(here, 'app.js') };
  return context.resolveRequest(from, name, platform);
}

async function bundleWithMetro() {
  const { getDefaultConfig, mergeConfig } = require('metro-config');
  const projectRoot = join(here, 'native');
  const config = mergeConfig(await getDefaultConfig(projectRoot), {
    projectRoot,
    watchFolders: [
      projectRoot,
      library,
      react,
      join(root, 'stories/integrations'),
      join(modules, '@babel/runtime'),
      join(modules, 'metro-runtime'),
    ],
    resolver: { resolveRequest, extraNodeModules: { react }, useWatchman: false },
    cacheStores: [],
    maxWorkers: 1,
    reporter: { update() {} },
  });
  const options = { entry: 'index.js', platform: 'android', dev: false, minify: false };
  return (await require('metro').runBuild(config, options)).code;
}

describe('the React Native example', () => {
  let code;
  before(async () => (code = await bundleWithMetro()));

  it('is bundled by Metro, and compiled by Hermes', () => {
    expect(code).to.contain('Keep me signed in');
    const [source, bytecode] = ['app.js', 'app.hbc'].map((name) => join(output, name));
    mkdirSync(output, { recursive: true });
    writeFileSync(source, code);
    const folder = { linux: 'linux64-bin', darwin: 'osx-bin', win32: 'win64-bin' }[
      process.platform
    ];
    const hermesc = join(modules, 'hermes-compiler/hermesc', folder, 'hermesc');
    run(hermesc, ['-w', '-emit-binary', '-out', bytecode, source]);
    expect(statSync(bytecode).size).to.be.above(0);
  });

  it('has a form that works after Metro’s transforms, without what Hermes lacks', async () => {
    const context = createContext({ setTimeout, clearTimeout, AbortController, console });
    runInContext(NOT_IN_HERMES.map((name) => `delete ${name};`).join(''), context);
    runInContext(code, context);
    expect(JSON.parse(await context.submitForm())).to.eql({
      invalid: ['name', 'size'],
      sent: { name: 'Adaline', size: 'M', rows: [{ price: 1.5, day: '2031-03-14T00:00:00.000Z' }] },
    });
  });
});
