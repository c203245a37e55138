import { can } from '../support/browser.mjs';
import { answer, input, messages, recorded, sees, textIn, valueAt } from './support/page.js';
import { FIELD_PLACES, PLACES, pathIn } from './support/places.js';
import { describeOnStage, page, show, showServerHtml } from './support/stage.js';

/** Drives the browser's own input method, as the operating system would. */
async function inputMethod() {
  const session = await page.context().newCDPSession(page);
  await input('Answer').focus();
  await input('Answer').evaluate((control) => {
    const starts = (window.stage.log.compositions = []);
    control.addEventListener('compositionstart', () => starts.push('started'));
  });
  return {
    compose: (text) =>
      session.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      }),
    commit: (text) => session.send('Input.insertText', { text }),
  };
}

// Writing to the input ends a composition, and the next key would start another.
const wasNeverInterrupted = () => sees(recorded('compositions'), ['started']);

function defineSpecs() {
  const tooShort = { showErrorsOn: 'change', rules: { minLength: 4, message: 'Too short' } };

  for (const place of PLACES) {
    it(`is followed by the value, while a new error waits for the end, in ${place}`, async () => {
      await show('OneInput', { place, ...tooShort });
      const { compose, commit } = await inputMethod();
      for (const text of ['に', 'にほん']) {
        await compose(text);
        await sees(valueAt(pathIn(place, 'answer')), text);
        await sees(messages, []);
      }
      await commit('日本');
      await sees(messages, ['Too short']);
      await sees(valueAt(pathIn(place, 'answer')), '日本');
      await wasNeverInterrupted();
    });
  }

  for (const place of FIELD_PLACES) {
    it(`is formatted only at the end, in ${place}`, async () => {
      await show('OneInput', { place, format: 'capitals' });
      const { compose, commit } = await inputMethod();
      for (const text of ['n', 'ni']) {
        await compose(text);
        await sees(textIn('Answer'), text);
      }
      await commit('ni');
      await sees(textIn('Answer'), 'NI');
      await wasNeverInterrupted();
    });
  }

  it('keeps the caret when formatting rewrites it in the middle of the text', async () => {
    await show('OneInput', { start: 'AZ', format: 'capitals' });
    const { compose, commit } = await inputMethod();
    await page.keyboard.press('End');
    await page.keyboard.press('ArrowLeft');
    await compose('b');
    await commit('b');
    await page.keyboard.type('c');
    await sees(textIn('Answer'), 'ABCZ');
  });

  it('clears an error at once', async () => {
    await show('OneInput', { showErrorsOn: 'mount', rules: { required: true } });
    await sees(messages, ['Answer is required.']);
    await (await inputMethod()).compose('に');
    await sees(messages, []);
  });

  it('is read as a number when it is full-width digits', async () => {
    await show('OneInput', { rules: { type: 'number' } });
    const { compose, commit } = await inputMethod();
    await compose('１');
    await compose('１２');
    await sees(textIn('Answer'), '１２');
    await commit('１２');
    await sees(valueAt('answer'), 12);
    await wasNeverInterrupted();
  });

  it('ends when the input is left', async () => {
    await show('OneInput', { ...tooShort, format: 'capitals' });
    await (await inputMethod()).compose('ni');
    await input('Answer').blur();
    await sees(messages, ['Too short']);
    await sees(textIn('Answer'), 'NI');
  });

  it('leaves nothing behind when it is cancelled', async () => {
    await show('OneInput', { showErrorsOn: 'change', rules: { required: true } });
    const { compose } = await inputMethod();
    await compose('に');
    await compose('');
    await sees(valueAt('answer'), '');
    await sees(messages, ['Answer is required.']);
  });

  it('is not interrupted by a store that answers late', async () => {
    await show('LateStore', { start: '' });
    const { compose, commit } = await inputMethod();
    await compose('に');
    await compose('にほ');
    await answer();
    await sees(textIn('Answer'), 'にほ');
    await compose('にほん');
    await commit('日本');
    await sees(textIn('Answer'), '日本');
    await wasNeverInterrupted();
  });

  it('is not interrupted by hydration', async () => {
    const hydrate = await showServerHtml('OneInput');
    const { compose, commit } = await inputMethod();
    await compose('に');
    await hydrate();
    await compose('にほん');
    await commit('日本');
    await sees(valueAt('answer'), '日本');
    await wasNeverInterrupted();
  });
}

if (can.compose) describeOnStage('text composed with an input method', defineSpecs);
