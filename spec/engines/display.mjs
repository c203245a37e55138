import { start } from './processes.mjs';
import { until } from './until.mjs';

/** Starts an X server with no screen behind it. Resolves to `{ name, stop }`. */
export async function startDisplay() {
  const args = ['-displayfd', '1', '-screen', '0', '1280x1024x24', '-nolisten', 'tcp', '-noreset'];
  // Xvfb removes its socket only if it is asked to end.
  const { child, assertRunning, stop } = await start('Xvfb', args, { stopSignal: 'SIGTERM' });
  // It picks a free number, and prints that once it is ready.
  let printed = '';
  child.stdout.on('data', (text) => (printed += text));
  await until(() => assertRunning() ?? printed.endsWith('\n'), 'Xvfb to start');
  return { name: `:${printed.trim()}`, stop };
}
