/** A desktop with no screen and no sound card, on which Orca is running. */
import { execFile } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { startDisplay } from '../engines/display.mjs';
import { privateHome, start } from '../engines/processes.mjs';
import { until } from '../engines/until.mjs';

const SPEECH_SETTINGS = `AudioOutputMethod "libao"
AddModule "espeak-ng" "sd_espeak-ng" "espeak-ng.conf"
DefaultModule espeak-ng
`;

function withFolder(file) {
  mkdirSync(dirname(file), { recursive: true });
  return file;
}

function writeSettings({ HOME, XDG_CONFIG_HOME, XDG_DATA_HOME }) {
  const customizations = 'orca-customizations.py';
  writeFileSync(join(HOME, '.libao'), 'default_driver=null\n');
  writeFileSync(
    withFolder(join(XDG_CONFIG_HOME, 'speech-dispatcher/speechd.conf')),
    SPEECH_SETTINGS,
  );
  copyFileSync(
    join(import.meta.dirname, customizations),
    withFolder(join(XDG_DATA_HOME, 'orca', customizations)),
  );
}

/** Resolves to the `env` of programs on this desktop, Orca's `logFile`, `xdotool` and `stop`. */
export async function startDesktop() {
  const home = privateHome();
  const [bus, speech, logFile] = ['bus', 'speech', 'orca.log'].map((name) => join(home.HOME, name));
  const display = await startDisplay();
  const programs = [display];
  const env = {
    ...home,
    DISPLAY: display.name,
    DBUS_SESSION_BUS_ADDRESS: `unix:path=${bus}`,
    SPEECHD_ADDRESS: `unix_socket:${speech}`,
    LC_ALL: 'C.UTF-8',
    LANGUAGE: 'en_US',
    // Firefox and Chromium, in that order, expose their pages only when they find these.
    GNOME_ACCESSIBILITY: '1',
    ACCESSIBILITY_ENABLED: '1',
  };

  const run = (command, ...args) =>
    promisify(execFile)(command, args, { env: { ...process.env, ...env } });
  const succeeds = (...command) => run(...command).catch(() => false);

  async function launch([command, ...args], isReady) {
    const program = await start(command, args, { env });
    programs.unshift(program);
    await until(() => program.assertRunning() ?? isReady(), `${command} to start`, 60_000);
  }

  async function hasAccessibilityBus() {
    const question = ['/', 'org.freedesktop.DBus.NameHasOwner', 'string:org.a11y.Bus'];
    const { stdout } = await run(
      'dbus-send',
      '--print-reply',
      '--dest=org.freedesktop.DBus',
      ...question,
    );
    return stdout.includes('true');
  }

  const isOrcaListening = () =>
    existsSync(logFile) && readFileSync(logFile, 'utf8').includes('Screen reader on');

  async function stop() {
    for (const program of programs) await program.stop();
  }

  try {
    writeSettings(home);
    await launch(['dbus-daemon', '--session', `--address=${env.DBUS_SESSION_BUS_ADDRESS}`], () =>
      existsSync(bus),
    );
    await launch(['/usr/libexec/at-spi-bus-launcher', '--launch-immediately'], hasAccessibilityBus);
    // Only a window manager makes a window active, and Orca reads no other.
    await launch(['openbox', '--sm-disable'], () => succeeds('xdotool', 'get_num_desktops'));
    await launch(
      ['speech-dispatcher', '--run-single', '--timeout', '0', '--socket-path', speech],
      () => existsSync(speech),
    );
    await launch(['orca', '--debug-file', logFile], isOrcaListening);
  } catch (error) {
    await stop();
    throw error;
  }
  return { env, logFile, xdotool: (...args) => run('xdotool', ...args), stop };
}
