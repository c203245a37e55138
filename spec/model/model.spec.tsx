import { deepStrictEqual } from 'node:assert';
import { expect } from 'chai';
import fc from 'fast-check';
import { fakeClock } from '../support/clock.js';
import { Driver } from './driver.js';
import { Model } from './model.js';
import { sequences, steps } from './steps.js';

const numRuns = Number(process.env.MODEL_RUNS ?? 300);
const seed = Number(process.env.MODEL_SEED ?? 1);

/** The form has one live request for each check that the model waits on, and no other. */
function compareRequests(model, real) {
  const live = real.requests.filter(({ signal }) => !signal.aborted);
  const asked = [...model.checks].filter(([, { state }]) => state === 'asked');
  deepStrictEqual(
    live.map(({ id, inputs }) => `${id}: ${inputs}`).sort(),
    asked.map(([id, { inputs }]) => `${id}: ${inputs}`).sort(),
  );
  for (const request of live) request.check ??= model.checks.get(request.id);
}

/** A reset may keep the answer for a row that it leaves as it was, or ask again. Both are right. */
function allowAskingAgain(model, real) {
  for (const { id, signal } of real.requests) {
    const check = model.checks.get(id);
    if (!signal.aborted && check?.state === 'answered') check.state = 'asked';
  }
}

async function compare(model, real, step) {
  model.recompute();
  await real.settle();
  if (step === 'reset') allowAskingAgain(model, real);
  deepStrictEqual(real.screen(), model.screen());
  compareRequests(model, real);
}

describe('a form under any sequence of events', () => {
  it(`agrees with a naive model after every step (${numRuns} sequences, seed ${seed})`, async function () {
    this.timeout(0);
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    const clock = fakeClock();
    let submits = 0;

    const property = fc.asyncProperty(sequences, fc.boolean(), async (sequence, isStrict) => {
      const model = new Model();
      const real = new Driver(clock, isStrict);
      try {
        real.render(model);
        await compare(model, real);
        for (const [name, ...args] of sequence) {
          steps[name].run(model, real, ...args);
          await compare(model, real, name);
        }
        submits += real.submitted.length;
      } finally {
        real.close();
        await real.settle();
      }
      deepStrictEqual(
        real.requests.filter(({ signal }) => !signal.aborted),
        [],
      );
      deepStrictEqual(clock.countTimers(), 0);
    });

    await fc.assert(property, { numRuns, seed, includeErrorInReport: true });
    expect(submits, 'submits that reached onSubmit').to.be.above(numRuns / 20);
  });
});
