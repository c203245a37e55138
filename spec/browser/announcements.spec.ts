import { answer, button, input, messages, nextFrame, recorded, sees } from './support/page.js';
import { FIELD_PLACES } from './support/places.js';
import { describeOnStage, page, show } from './support/stage.js';

/** Runs in the page. Records the text that enters a live region, as a screen reader would speak it. */
function listen() {
  const regions = '[role=alert],[role=status],[aria-live]:not([aria-live=off])';
  const spoken = (window.stage.log.spoken = []);
  const spokenFor = (node) => {
    const element = node instanceof Element ? node : node.parentElement;
    const around = element?.closest(regions);
    if (!around) return [...(element === node ? node.querySelectorAll(regions) : [])];
    return around.getAttribute('aria-live') === 'off' ? [] : [node];
  };
  window.listener?.disconnect();
  window.listener = new MutationObserver((mutations) => {
    const changed = mutations.flatMap(({ type, target, addedNodes }) =>
      type === 'characterData' ? [target] : [...addedNodes],
    );
    for (const { textContent } of new Set(changed.flatMap(spokenFor))) {
      if (textContent) spoken.push(textContent);
    }
  });
  window.listener.observe(document.body, { subtree: true, childList: true, characterData: true });
}

const spoken = recorded('spoken');
const timesSpoken = (text) => async () => (await spoken()).join().split(text).length - 1;
const rules = { required: true, minLength: 5 };
const [missing, short] = ['Answer is required.', 'Answer must have at least 5 characters.'];

async function listenTo(scene, props?) {
  await show(scene, props);
  await page.evaluate(listen);
}

describeOnStage('a screen reader', () => {
  const scenes = [
    ...FIELD_PLACES.map((place) => [place, 'OneInput', { place, rules }]),
    ['markup of your own', 'OwnMarkup'],
  ];
  for (const [place, scene, props] of scenes) {
    it(`is told of each new error once, and not on each keystroke, in ${place}`, async () => {
      await listenTo(scene, props);
      await input('Answer').focus();
      await input('Answer').blur();
      await sees(spoken, [missing]);
      await input('Answer').pressSequentially('abcdef');
      await sees(messages, []);
      await sees(spoken, [missing, short]);
    });
  }

  it('is told nothing while a field is first being typed in', async () => {
    await listenTo('OneInput', { rules });
    await input('Answer').pressSequentially('abc');
    await sees(spoken, []);
  });

  it('is told once of an error from a rule that answers with a promise', async () => {
    await listenTo('OneInput', { check: 'immediate', showErrorsOn: 'change' });
    await input('Answer').pressSequentially('abcd');
    await sees(spoken, ['Taken']);
  });

  it('is told of what a server says once for each answer, and not while it waits', async () => {
    await listenTo('OneInput', { check: 'remote', showErrorsOn: 'change' });
    await input('Answer').fill('ada');
    await answer('Taken');
    await sees(spoken, ['Taken']);
    await page.keyboard.type('ms');
    await nextFrame();
    await sees(spoken, ['Taken']);
  });

  it('is told of a warning once', async () => {
    await listenTo('OneInput', { rules: { warn: { minLength: 5 } }, showErrorsOn: 'change' });
    await input('Answer').pressSequentially('abcd');
    await sees(spoken, [short]);
  });

  it('finds a status region in place before its warning, as a new one is not read out', async () => {
    await show('OneInput', { rules: { warn: { minLength: 5 } }, showErrorsOn: 'change' });
    await page.locator('[role=status]').evaluateAll((all) => void (window.stage.log.regions = all));
    const texts = () => page.evaluate(() => window.stage.log.regions.map((one) => one.textContent));
    await input('Answer').pressSequentially('abcd');
    await sees(texts, [short]);
  });

  it('is told of an error once when a summary lists it too', async () => {
    await listenTo('OneInput', { rules, hasSummary: true });
    await button('Submit').click();
    await sees(timesSpoken(missing), 1);
    await page.keyboard.type('abc');
    await sees(timesSpoken(short), 1);
  });
});
