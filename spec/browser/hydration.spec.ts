import { expect } from 'chai';
import { atStart, changeEveryInput, screen, whenChanged } from './support/every-input.js';
import {
  answer,
  button,
  call,
  focused,
  input,
  messages,
  moveCaret,
  sees,
  status,
  submitted,
  textIn,
  valueAt,
} from './support/page.js';
import { SERVER_PLACES, valuesIn } from './support/places.js';
import { describeOnStage, page, show, showServerHtml } from './support/stage.js';

const login = { email: 'ada@example.com', password: 'open sesame' };

async function fillInLogin() {
  await input('Email').fill(login.email);
  await input('Password').fill(login.password);
}

/** As a password manager does it: with no focus and no keys, and with or without telling the page. */
function autofill(events) {
  return page.evaluate(
    ([values, types]) => {
      const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
      for (const [name, text] of Object.entries(values)) {
        const [control] = document.getElementsByName(name);
        set.call(control, text);
        for (const type of types) control.dispatchEvent(new Event(type, { bubbles: true }));
      }
    },
    [login, events],
  );
}

describeOnStage('input before hydration', () => {
  for (const place of [...SERVER_PLACES, 'an input with no handlers']) {
    it(`is adopted from every kind of input, in ${place}`, async () => {
      const hydrate = await showServerHtml('EveryInput', { place });
      await sees(screen, atStart.screen);
      await changeEveryInput();
      await hydrate();
      await sees(screen, whenChanged.screen);
      await sees(status, 'isDirty');
      await button('Submit').click();
      await sees(submitted, [valuesIn(place, whenChanged.values)]);
    });

    it(`is not imagined where there was none, in ${place}`, async () => {
      const hydrate = await showServerHtml('EveryInput', { place });
      await hydrate();
      await sees(screen, atStart.screen);
      await sees(status, '');
      await sees(valueAt(''), valuesIn(place, atStart.values));
    });
  }

  it('is undone by a reset', async () => {
    const hydrate = await showServerHtml('EveryInput');
    await changeEveryInput();
    await hydrate();
    await button('Reset').click();
    await sees(screen, atStart.screen);
    await sees(status, '');
  });

  it('may be the clearing of a default', async () => {
    const hydrate = await showServerHtml('EveryInput');
    for (const label of ['Name', 'Bio', 'Age']) await input(label).clear();
    await hydrate();
    await sees(screen, { ...atStart.screen, Name: '', Bio: '', Age: '' });
    await button('Submit').click();
    await sees(messages, ['Name is required.']);
  });

  it('may be text that a number input cannot read', async () => {
    const hydrate = await showServerHtml('OneInput', { input: { type: 'number' } });
    await input('Answer').press('e');
    await hydrate();
    await button('Submit').click();
    await sees(messages, ['Answer must be a number.']);
  });

  for (const as of ['input', 'textarea']) {
    it(`goes on at the caret, in a focused ${as}`, async () => {
      const hydrate = await showServerHtml('OneInput', { start: 'ad', input: { as } });
      await moveCaret('Answer', 1);
      await page.keyboard.type('b');
      await hydrate();
      await page.keyboard.type('c');
      await sees(textIn('Answer'), 'abcd');
      await sees(valueAt('answer'), 'abcd');
    });
  }

  it('lets the first click on a Submit that needs a valid form work', async () => {
    const hydrate = await showServerHtml('Login');
    expect(await button('Submit').isEnabled()).to.equal(true);
    await fillInLogin();
    await hydrate();
    await sees(focused, 'Password');
    await button('Submit').click({ force: true });
    await sees(submitted, [login]);
  });

  it('is adopted by a field that is hydrated later than its form', async () => {
    const hydrate = await showServerHtml('LoginInTwoParts');
    await hydrate();
    await fillInLogin();
    await answer();
    await sees(valueAt(''), login);
    await button('Submit').click();
    await sees(submitted, [login]);
  });

  it('is kept, with no mismatch, by a late field whose state changed before it was hydrated', async () => {
    const hydrate = await showServerHtml('LoginInTwoParts');
    await hydrate();
    await call('setErrors', { password: 'Expired' });
    await input('Password').fill(login.password);
    await answer();
    await sees(valueAt('password'), login.password);
    await sees(textIn('Password'), login.password);
  });
});

describeOnStage('autofill', () => {
  it('is adopted when it came before hydration', async () => {
    const hydrate = await showServerHtml('Login');
    await autofill([]);
    await hydrate();
    await button('Submit').click({ force: true });
    await sees(submitted, [login]);
  });

  it('is taken from inputs that never had the focus', async () => {
    await show('Login');
    await autofill(['input', 'change']);
    await button('Submit').click({ force: true });
    await sees(submitted, [login]);
  });

  it('is adopted at submit when the browser sent no event', async () => {
    await show('LoginWithPlainChildren');
    await autofill([]);
    await button('Submit').click();
    await sees(submitted, [login]);
  });
});
