// Runs the model test at length, on React's production build and on every core.
// MODEL_RUNS is the total number of sequences, MODEL_SEED the first seed, MODEL_JOBS the processes.
import { spawn } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { root } from '../support/project.mjs';

const runs = Number(process.env.MODEL_RUNS ?? 100_000);
const seed = Number(process.env.MODEL_SEED ?? Math.floor(Math.random() * 2 ** 30));
const jobs = Number(process.env.MODEL_JOBS ?? availableParallelism());

for (let job = 0; job < jobs; job++) {
  const env = {
    ...process.env,
    NODE_ENV: 'production',
    MODEL_RUNS: String(Math.ceil(runs / jobs)),
    MODEL_SEED: String(seed + job),
  };
  const args = ['spec/support/run.mjs', 'react', 'spec/model/model.spec.tsx'];
  spawn(process.execPath, args, { cwd: root, env, stdio: 'inherit' }).on('exit', (status) => {
    if (status !== 0) process.exitCode = 1;
  });
}
