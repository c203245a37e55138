import { spawnSync } from 'node:child_process';

/** Runs npm quietly. If it fails, the error holds all that it printed. */
export function npm(args, options) {
  const { status, error, stdout, stderr } = spawnSync('npm', args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
    ...options,
  });
  if (error) throw error;
  if (status !== 0) throw new Error(`npm ${args.join(' ')} failed:\n${stdout}${stderr}`);
}
