// Apps outside the checkout that install the library as its users do.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { npm } from '../support/npm.mjs';
import { packLibrary } from '../support/pack.mjs';
import { root } from '../support/project.mjs';

const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const reactPackages = ['react', 'react-dom', '@types/react'].map(
  (name) => `${name}@${devDependencies[name]}`,
);

const workspace = mkdtempSync(join(tmpdir(), 'formkeel-'));
process.on('exit', () => rmSync(workspace, { recursive: true, force: true }));

function once(make) {
  let made;
  return () => (made ??= make());
}

function createApp(name, packages) {
  const cwd = join(workspace, name);
  cpSync(join(import.meta.dirname, 'fixtures'), cwd, { recursive: true });
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  npm(['install', '--prefer-offline', '--no-audit', ...packages], { cwd });
  return cwd;
}

/** A repository of the files as they are now, committed or not, and without any build. */
function createRepository() {
  const cwd = join(workspace, 'repository');
  const leftOut = ['.git', 'node_modules', 'dist', 'coverage', 'storybook-static', 'spec'];
  mkdirSync(cwd);
  cpSync(root, cwd, {
    recursive: true,
    filter: (path) => path === root || !leftOut.includes(basename(path)),
  });
  const settings = ['user.name=Spec', 'user.email=spec@example.com', 'commit.gpgsign=false'];
  const git = (...args) =>
    execFileSync('git', [...settings.flatMap((text) => ['-c', text]), ...args], {
      cwd,
      stdio: 'pipe',
    });
  git('init');
  git('add', '.');
  git('commit', '-m', 'Snapshot');
  return `git+${pathToFileURL(cwd)}`;
}

export const tarball = once(() => packLibrary(workspace));
export const packedApp = once(() => createApp('packed', [tarball(), ...reactPackages]));
export const gitApp = once(() => createApp('git', [createRepository(), ...reactPackages]));
export const appWithoutReact = once(() => createApp('server', [tarball()]));

/** Runs a script with Node in `app`. Returns its output, and throws if it fails or warns. */
export function runNode(app, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: app,
    encoding: 'utf8',
  });
  if (status !== 0 || stderr) throw new Error(`node ${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}
