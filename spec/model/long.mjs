// Runs the model tests and the leak test at length, on React's production build and every core.
// MODEL_RUNS is the total number of sequences, MODEL_SEED the first seed, MODEL_JOBS the processes,
// and MODEL_SPECS the files to run, if not both.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { root } from '../support/project.mjs';

const runs = Number(process.env.MODEL_RUNS ?? 100_000);
const seed = Number(process.env.MODEL_SEED ?? Math.floor(Math.random() * 2 ** 30));
const jobs = Number(process.env.MODEL_JOBS ?? availableParallelism());

async function runSpec(file, settings) {
  const child = spawn(process.execPath, ['spec/support/run.mjs', 'react', `spec/model/${file}`], {
    cwd: root,
    env: { ...process.env, NODE_ENV: 'production', ...settings },
    stdio: 'inherit',
  });
  const [status] = await once(child, 'exit');
  if (status !== 0) process.exitCode = 1;
}

await runSpec('leaks.spec.tsx', { LEAK_CYCLES: process.env.LEAK_CYCLES ?? 10_000 });
for (const file of process.env.MODEL_SPECS?.split(',') ?? ['model.spec.tsx', 'saving.spec.tsx']) {
  await Promise.all(
    Array.from({ length: jobs }, (_, job) =>
      runSpec(file, { MODEL_RUNS: Math.ceil(runs / jobs), MODEL_SEED: seed + job }),
    ),
  );
}
