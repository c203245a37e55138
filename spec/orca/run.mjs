// Has Orca read forms, and checks what it says:
// node spec/orca/run.mjs [firefox|chromium] [mocha options, such as --grep "five errors"]
//
// It needs Debian's packages: chromium firefox-esr orca at-spi2-core dbus-x11 openbox procps
// speech-dispatcher speech-dispatcher-espeak-ng xdotool xvfb. Orca refuses to start beside another.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../support/project.mjs';

const options = process.argv.slice(2);
const browser = ['firefox', 'chromium'].includes(options[0]) ? options.shift() : '';

const mocha = join(root, 'node_modules/mocha/bin/mocha.js');
const { status } = spawnSync(
  process.execPath,
  [mocha, '--timeout', '180000', '--slow', '60000', 'spec/orca/orca.spec.mjs', ...options],
  { cwd: root, env: { ...process.env, ORCA_BROWSER: browser }, stdio: 'inherit' },
);
process.exitCode = status ?? 1;
