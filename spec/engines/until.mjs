import { setTimeout } from 'node:timers/promises';

const INTERVAL = 15;

/** Resolves to the first truthy answer of `look`. `awaited`, text or a function, words a failure. */
export async function until(look, awaited, patience = 20_000) {
  const deadline = Date.now() + patience;
  for (;;) {
    const answer = await look();
    if (answer) return answer;
    if (Date.now() > deadline) {
      throw new Error(`Timed out waiting for ${awaited.call?.() ?? awaited}`);
    }
    await setTimeout(INTERVAL);
  }
}
