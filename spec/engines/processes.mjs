/** Starts the programs that a browser needs, and leaves none of them behind. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const cleanUps = [];

process.on('exit', () => cleanUps.reverse().forEach((cleanUp) => cleanUp()));
// A signal would end Node with no `exit` event.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

/** An empty folder that lasts as long as this process. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'formkeel-'));
  cleanUps.push(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** The variables that keep a program away from the user's own settings and desktop. */
export function privateHome() {
  const home = temporaryFolder();
  return {
    HOME: home,
    XDG_CACHE_HOME: join(home, '.cache'),
    XDG_CONFIG_HOME: join(home, '.config'),
    XDG_DATA_HOME: join(home, '.local/share'),
    XDG_RUNTIME_DIR: home,
    // With no address, GTK would start a bus that outlives the program.
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    GDK_BACKEND: 'x11',
    GSETTINGS_BACKEND: 'memory',
    MOZ_ENABLE_WAYLAND: '0',
  };
}

/**
 * Starts a program, and resolves to `{ child, assertRunning, stop }`. It gets a process group of
 * its own, so that `stop` also ends what it has started in turn.
 */
export async function start(command, args, { env, stopSignal = 'SIGKILL' } = {}) {
  const child = spawn(command, args, {
    env: { ...process.env, ...env },
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  await once(child, 'spawn').catch((cause) => {
    throw new Error(`Could not start ${command}. Is its package installed?`, { cause });
  });
  const exited = once(child, 'exit');
  let lastErrors = '';
  child.stderr.on('data', (text) => (lastErrors = (lastErrors + text).slice(-2000)));
  child.stdout.resume();

  let isStopped = false;
  function signalGroup() {
    if (isStopped) return;
    isStopped = true;
    try {
      process.kill(-child.pid, stopSignal);
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  }
  cleanUps.push(signalGroup);

  return {
    child,
    assertRunning() {
      const reason = child.exitCode ?? child.signalCode;
      if (reason !== null) throw new Error(`${command} ended (${reason}):\n${lastErrors}`);
    },
    async stop() {
      signalGroup();
      await exited;
      // A daemon that left the group may still hold these open, which would keep Node running.
      child.stdout.destroy();
      child.stderr.destroy();
    },
  };
}
