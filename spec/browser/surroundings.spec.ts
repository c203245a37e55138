import { expect } from 'chai';
import {
  answer,
  button,
  focused,
  input,
  messages,
  nextFrame,
  sees,
  status,
  submitted,
  valueAt,
} from './support/page.js';
import { describeOnStage, page, problems, show, showServerHtml } from './support/stage.js';

describeOnStage('an invalid field in a closed <details>', () => {
  for (const place of ['a Field', 'a hooked input', 'a plain input']) {
    it(`is opened by a submit and by the summary's link, in ${place}`, async () => {
      await show('Folded', { place });
      await button('Submit').click();
      await sees(focused, 'Code');
      await page.locator('summary').first().click();
      await page.getByRole('link').click();
      await sees(focused, 'Code');
    });
  }
});

describeOnStage('the labels of a group of checkboxes', () => {
  for (const place of ['one Field', 'a Field', 'a hooked input', 'a plain input']) {
    it(`can be clicked in turn with no error until it is left, in ${place}`, async () => {
      await show('Weekdays', { place });
      const text = place === 'one Field' ? 'span' : 'label';
      for (const index of [0, 1]) await page.locator(text).nth(index).click();
      await sees(valueAt('days'), ['Mon', 'Tue']);
      expect(await messages()).to.eql([]);
      await button('Cancel').click();
      await sees(async () => (await messages()).join().includes('at least 3 items'), true);
    });
  }
});

describeOnStage('a portal that an effect attaches', () => {
  it('has its first radio button focused by a failed submit', async () => {
    await show('RadiosInLatePortal');
    await button('Submit').click();
    await sees(focused, 'Mon');
  });
});

describeOnStage('a form outside the main document tree', () => {
  const find = (selector) => `window.stage.inner.querySelector(${JSON.stringify(selector)})`;

  async function press(selector, options?) {
    const [x, y] = await page.evaluate(`(() => {
      const element = ${find(selector)};
      const frame = element.ownerDocument.defaultView.frameElement?.getBoundingClientRect();
      const { x, y, width, height } = element.getBoundingClientRect();
      return [x + width / 2 + (frame?.x ?? 0), y + height / 2 + (frame?.y ?? 0)];
    })()`);
    await page.mouse.click(x, y, options);
  }

  for (const where of ['a shadow root', 'a frame']) {
    it(`focuses its invalid field, and submits once on a double click, in ${where}`, async () => {
      await show('Elsewhere', { where });
      await page.waitForFunction(() => window.stage.inner?.querySelector('button'));
      await press('button');
      await sees(() => page.evaluate(`${find('input')}.getRootNode().activeElement?.name`), 'name');
      await page.keyboard.type('Ada');
      await nextFrame();
      await press('button', { clickCount: 2 });
      await nextFrame();
      await sees(submitted, [{ name: 'Ada' }]);
    });
  }
});

describeOnStage("fields that are named like a <form>'s members", () => {
  const names = [
    'contains',
    'matches',
    'closest',
    'querySelectorAll',
    'querySelector',
    'elements',
    'getRootNode',
    'isConnected',
  ];

  it('fail, are focused, submit and reset', async () => {
    await show('Named', { names });
    await button('Submit').click();
    await sees(focused, 'contains');
    for (const name of names) await input(name).fill('x');
    await button('Submit').click();
    await sees(async () => (await submitted()).length, 1);
    await button('Reset').click();
    await sees(valueAt(''), {});
  });
});

describeOnStage('a disabled fieldset', () => {
  const sent = { age: 7, name: 'Ada', code: '' };

  it('lets its required Field pass, and still converts and trims', async () => {
    await show('Locked', { startsLocked: true });
    await button('Submit').click();
    await sees(submitted, [sent]);
  });

  it('takes the error away as it is disabled, and gives the rules back', async () => {
    await show('Locked');
    await button('Submit').click();
    await sees(messages, ['Code is required.']);
    await page.locator('[value=Lock]').click();
    await sees(messages, []);
    await page.locator('[value=Lock]').click();
    await button('Submit').click();
    await sees(messages, ['Code is required.']);
    await sees(submitted, []);
  });

  it('switches no rule off when it is the submit that disables it', async () => {
    await show('Locked', { isSlow: true });
    await button('Submit').click();
    await sees(status, 'isSubmitting');
    await answer('Taken');
    await sees(messages, ['Taken']);
    await sees(submitted, []);
  });
});

describeOnStage(
  'a custom element',
  () => {
    for (const property of ['checked', 'selected']) {
      it(`gives the boolean in its "${property}"`, async () => {
        await show('CustomSwitch', { property });
        for (const isOn of [true, false]) {
          await page.locator('my-switch').click();
          await sees(valueAt('isOn'), isOn);
        }
      });
    }
  },
  // React 18 gives a custom element only attributes, and hears none of its events.
  [19],
);

describeOnStage('values that the browser tidies', () => {
  for (const place of ['a Field', 'a hooked input', 'a plain input']) {
    it(`are not taken for typing at hydration, in ${place}`, async () => {
      const hydrate = await showServerHtml('Tidied', { place });
      await hydrate();
      await sees(valueAt(''), {
        level: 37,
        plan: 'retired',
        colour: '#FFAA00',
        email: ' a@example.com',
      });
      expect(await status()).to.equal('');
      expect(await input('plan').evaluate((select) => select.selectedIndex)).to.equal(-1);
      expect(problems.splice(0).join()).to.include('no option for "retired"');
    });
  }
});
