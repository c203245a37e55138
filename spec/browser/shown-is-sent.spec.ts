import { expect } from 'chai';
import fc from 'fast-check';
import { photo } from './support/every-input.js';
import { leaveAndGoBack } from './support/history.js';
import { button, call, input, nextFrame, submitted } from './support/page.js';
import { KINDS, byName, lookOf } from './support/shown-model.js';
import { describeOnStage, page, problems, visit } from './support/stage.js';

const FIRST_SEED = Number(process.env.SEED ?? 1);
const SEEDS = Number(process.env.SEEDS ?? 2);
const ROUNDS = 8;

const PLACES = [
  'a Field',
  'markup of your own',
  'a hooked input',
  'a plain input',
  'an input with no handlers',
];

function chooser(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 2000 });
  const pick = (list) => list[numbers.pop() % list.length];
  return { pick, some: (list) => list.filter(() => pick([true, true, false])) };
}

/** What the inputs show and offer, by name. This asks the page, and nothing of the form. */
function readPage() {
  return page.evaluate(() => {
    const [shown, offered] = [{}, {}];
    for (const control of document.querySelectorAll('input,select,textarea')) {
      const { name, type, options, files, checked, value } = control;
      const isChoice = type === 'radio' || name === 'days';
      if (options) {
        offered[name] = [...options].map((option) => option.value);
        shown[name] = [...control.selectedOptions].map((option) => option.value).sort();
      } else if (isChoice) {
        (offered[name] ??= []).push(value);
        (shown[name] ??= []).push(...(checked ? [value] : []));
      } else if (files) shown[name] = files[0]?.name ?? '';
      else shown[name] = type === 'checkbox' ? checked : value;
    }
    return { shown, offered };
  });
}

const update = (next) =>
  page.evaluate((given) => window.stage.flushSync(() => window.stage.update(given)), next);
const someDefaults = ({ pick }) => byName(({ given }) => pick(given));
const someOptions = ({ pick, some }) =>
  byName(({ options }) => {
    const always = options && pick(options.filter((one) => one));
    const kept = options && some(options);
    return options?.filter((one) => one === always || kept.includes(one));
  });

async function edit({ pick, some }) {
  const { name, props, typed, isGroup, options } = pick(
    KINDS.filter((one) => one.name !== 'colour'),
  );
  const offered = options && (await readPage()).offered[name];
  if (typed) await input(name).fill(pick(typed));
  else if (isGroup) await input(`${name} ${pick(offered)}`).press('Space');
  else if (options) await input(name).selectOption(props.multiple ? some(offered) : pick(offered));
  else if (props.type === 'file') await input(name).setInputFiles(photo);
  else await input(name).press(props.type === 'range' ? 'ArrowLeft' : 'Space');
  return name;
}

const STEPS = {
  edit,
  reset: () => button('Reset').click(),
  'clean reset': () => call('reset', { type: 'clean' }),
  'new options': (random) => update({ offered: someOptions(random) }),
  'new defaults': (random) => update({ defaults: someDefaults(random) }),
  initialize: (random) => call('initialize', someDefaults(random)),
  async setValue({ pick }) {
    const { name, given } = pick(KINDS);
    await call('setValue', name, pick(given));
    return name;
  },
};
const STEP_NAMES = ['edit', 'edit', 'edit', 'new options', ...Object.keys(STEPS)];

/** Tells whether the submit succeeded. */
async function submitAndCompare(history) {
  await nextFrame();
  const { shown, offered } = await readPage();
  const before = (await submitted()).length;
  await button('Submit').click();
  await nextFrame();
  const sent = (await submitted())[before];
  history.push(sent ? 'submit' : 'failed submit');
  if (!sent) return false;
  const looks = byName((kind) => lookOf(kind, sent[kind.name], offered[kind.name]));
  expect(looks, `${history.join(', ')}: ${JSON.stringify(sent)}`).to.eql(shown);
  return true;
}

describeOnStage('a successful submit sends what the page showed', () => {
  // Values with no option are given on purpose, and so are some that no input can show.
  function dropExpectedProblems() {
    const isExpected = (problem) => /has no option for|does not conform to the/.test(problem);
    problems.push(...problems.splice(0).filter((problem) => !isExpected(problem)));
  }

  PLACES.forEach((place, index) => {
    for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      it(`in ${place}, with seed ${seed}`, async () => {
        const random = chooser(seed * PLACES.length + index);
        const props = { place, defaults: someDefaults(random), offered: someOptions(random) };
        const history = [];
        const take = async (name) => history.push(`${name} ${(await STEPS[name](random)) ?? ''}`);
        let successes = 0;
        const check = async () => (successes += Number(await submitAndCompare(history)));

        const hydrate = await visit('Changing', props, { start: 'wait' });
        for (let count = 0; count < 4; count++) await take('edit');
        await hydrate();
        history.push('hydrate');
        await check();

        await visit('Changing', props, { atOnce: seed % 2 === 1 });
        history.push('load');
        for (let round = 1; round <= ROUNDS; round++) {
          for (let count = 0; count < 3; count++) await take(random.pick(STEP_NAMES));
          if (round % 4 === 0) {
            await leaveAndGoBack();
            history.push('Back');
          }
          await check();
        }

        expect(successes, history.join(', ')).to.be.at.least(ROUNDS / 2);
        dropExpectedProblems();
      });
    }
  });
});
