import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { root } from '../project.mjs';

const flags = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
];

function findInstalled() {
  const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
  const folders = (process.env.PATH ?? '').split(delimiter);
  return [
    ...commands.flatMap((command) => folders.map((folder) => join(folder, command))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  ].find((path) => existsSync(path));
}

/** Unpacks NSS and the other libraries that a bare Linux lacks. Returns their folder. */
function unpackLibraries() {
  const folder = join(root, 'node_modules/.cache/chromium');
  if (!existsSync(join(folder, 'lib'))) {
    // @sparticuz/chromium unpacks this archive by itself only on AWS Lambda.
    const entry = createRequire(import.meta.url).resolve('@sparticuz/chromium');
    const archive = readFileSync(join(entry, '../../../bin/al2023.tar.br'));
    mkdirSync(folder, { recursive: true });
    execFileSync('tar', ['-xf', '-', '-C', folder], { input: brotliDecompressSync(archive) });
  }
  return join(folder, 'lib');
}

/** The path of the Chromium inside @sparticuz/chromium. Adds to `env` what that needs. */
async function unpackBundled(env) {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No browser found. Install Chrome or Chromium, or set CHROME_PATH.');
  }
  const { default: bundled } = await import('@sparticuz/chromium');
  const executablePath = await bundled.executablePath();
  if (execFileSync('ldd', [executablePath], { encoding: 'utf8' }).includes('not found')) {
    env.LD_LIBRARY_PATH = [unpackLibraries(), env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  }
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH ??= join(tmpdir(), 'fonts');
  return executablePath;
}

/**
 * Starts a headless browser: `CHROME_PATH`, else an installed Chrome or Chromium, else the bundled
 * one, which `CHROME_PATH=bundled` also picks. `options` go to Playwright; `args` and `env`
 * are added to ours.
 */
export async function launchBrowser({ args = [], env: more, ...options } = {}) {
  const path = process.env.CHROME_PATH || findInstalled() || 'bundled';
  // Chromium adds this variable from a worker thread as it starts. That can move the environment
  // while another thread reads it, which crashes the browser. One that exists is set in place.
  const env = { FC_FONTATIONS: '1', ...process.env, ...more };
  const executablePath = path === 'bundled' ? await unpackBundled(env) : path;
  return chromium.launch({ executablePath, env, args: [...flags, ...args], ...options });
}
