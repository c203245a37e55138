import { expect } from 'chai';
import fc from 'fast-check';
import { fakeClock } from '../support/clock.js';
import { rareCases } from './saving/rare.js';
import { Session } from './saving/session.js';
import { sequences, setups, steps, verdicts } from './saving/steps.js';

const numRuns = Number(process.env.MODEL_RUNS ?? 300);
const seed = Number(process.env.MODEL_SEED ?? 1);

describe('a form whose server is slow, fails, and changes what it saves', () => {
  it(`is clean only if the server holds its values (${numRuns} sequences, seed ${seed})`, async function () {
    this.timeout(0);
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    const clock = fakeClock();
    let answered = 0;

    const property = fc.asyncProperty(
      setups,
      sequences,
      verdicts,
      async (setup, sequence, last) => {
        const session = new Session(setup, clock);
        try {
          await session.settle();
          for (const [name, ...args] of sequence) {
            const [, , run] = steps[name];
            await run(session, ...args);
            await session.settle();
          }
          if (!session.record) session.fetch();
          await session.drain(last);
          session.checkAtRest();
          answered += session.server.log.length;
        } finally {
          await session.close();
        }
      },
    );

    await fc.assert(property, { numRuns, seed, examples: rareCases, includeErrorInReport: true });
    expect(answered, 'requests that the server answered').to.be.above(numRuns / 2);
  });
});
