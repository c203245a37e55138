/** What page.mjs and locator.mjs call in the page. */
import { decode, encode } from '../wire.mjs';
import * as actions from './actions.mjs';
import { findAll } from './find.mjs';
import * as states from './states.mjs';

function findOne(steps) {
  const found = findAll(steps);
  if (found.length > 1) throw new Error(`${found.length} elements match ${JSON.stringify(steps)}.`);
  return found[0];
}

async function withElement(steps, needs, act, argument) {
  const element = findOne(steps);
  const unmet = element ? needs.find((need) => !states[need](element)) : 'in the page';
  return unmet ? { unmet } : { value: await act(element, argument) };
}

async function run(script, argument) {
  const reply = {};
  try {
    reply.value = await script(decode(argument));
  } catch (error) {
    reply.error = `${error}\n${error?.stack ?? ''}`;
  }
  return encode({ ...reply, url: location.href, problems: window.takeProblems?.() ?? [] });
}

const findEncoded = (steps) => findOne(decode(steps));

window.specHelpers = { actions, states, findAll, findEncoded, withElement, run };
