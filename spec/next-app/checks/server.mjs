import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ensureInstalled } from '../../support/install.mjs';
import { packLibrary } from '../../support/pack.mjs';
import { root } from '../../support/project.mjs';

const cwd = join(root, 'spec/next-app');
const next = join(cwd, 'node_modules/next/dist/bin/next');

const modes = {
  production: { NODE_ENV: 'production' },
  development: { NODE_ENV: 'development', DEVELOPMENT_BUILD: 'on' },
};

function envFor(mode) {
  // Next.js would otherwise report usage, and ask the registry about the lock file.
  const offline = { NEXT_TELEMETRY_DISABLED: '1', NEXT_IGNORE_INCORRECT_LOCKFILE: '1' };
  // Far from the browser's zone, so that a day that depends on either would show.
  return { ...process.env, ...offline, ...modes[mode], TZ: 'Asia/Tokyo' };
}

function run(command, args, env) {
  try {
    execFileSync(command, args, { cwd, env, stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** Installs the app's own packages, then the library as `npm pack` makes it. */
export function installApp() {
  ensureInstalled(cwd);
  const tarball = packLibrary(join(cwd, '.cache'));
  run('npm', ['install', '--no-save', '--prefer-offline', '--no-audit', '--no-fund', tarball]);
}

/** Builds the app and starts it on a free loopback port. Resolves to `{ url, close }`. */
export async function startApp(mode) {
  const env = envFor(mode);
  run(process.execPath, [next, 'build'], env);

  const args = [next, 'start', '--hostname', '127.0.0.1', '--port', '0'];
  const server = spawn(process.execPath, args, { cwd, env });
  const exited = once(server, 'exit');
  let output = '';
  const url = await new Promise((resolve, reject) => {
    const read = (chunk) => {
      output += chunk;
      if (output.includes('Ready')) resolve(/http:\/\/127\.0\.0\.1:\d+/.exec(output)[0]);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    exited.then(() => reject(new Error(`The app did not start:\n${output}`)), reject);
  });
  return {
    url,
    async close() {
      server.kill('SIGKILL');
      await exited;
    },
  };
}
