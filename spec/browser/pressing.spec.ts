import { expect } from 'chai';
import { answer, button, call, centreOf, input, messages, recorded, sees } from './support/page.js';
import { PLACES } from './support/places.js';
import { pointers, withholdFocusOnClick } from './support/pointers.js';
import { describeOnStage, page, show } from './support/stage.js';

const required = { rules: { required: true } };
const message = ['Answer is required.'];
const submitCount = () => page.evaluate(() => window.stage.form.submitCount);

async function pressDownOn(name) {
  await page.mouse.move(...(await centreOf(button(name))));
  await page.mouse.down();
}

describeOnStage('a message that would move the button being pressed', () => {
  for (const [pointer, press] of Object.entries(pointers)) {
    for (const place of PLACES) {
      it(`lets a ${pointer} press Cancel, after ${place}`, async () => {
        await show('OneInput', { place, ...required });
        await input('Answer').focus();
        await press(...(await centreOf(button('Cancel'))));
        await sees(recorded('cancel'), [true]);
        await sees(messages, message);
      });
    }

    it(`lets a ${pointer} press Submit, and moves it clear of the spot only then`, async () => {
      await show('OneInput', required);
      await input('Answer').focus();
      const [x, y] = await centreOf(button('Submit'));
      await press(x, y);
      await sees(submitCount, 1);
      await sees(messages, message);
      expect((await button('Submit').boundingBox()).y).to.be.above(y);
    });
  }

  it('lets a mouse press Cancel in a browser that does not focus a clicked button', async () => {
    await show('OneInput', required);
    await withholdFocusOnClick();
    await input('Answer').focus();
    await pointers.mouse(...(await centreOf(button('Cancel'))));
    await sees(recorded('cancel'), [true]);
    await sees(messages, message);
    expect(await page.evaluate(() => document.activeElement.localName)).to.equal('body');
  });

  it('waits for the release, also when that is off the button', async () => {
    await show('OneInput', required);
    await input('Answer').focus();
    await pressDownOn('Cancel');
    await sees(messages, []);
    await page.mouse.move(600, 500);
    await page.mouse.up();
    await sees(messages, message);
  });

  it('waits when it is the answer of a check', async () => {
    await show('OneInput', { check: 'remote' });
    await input('Answer').fill('ada');
    await pressDownOn('Cancel');
    await answer('Taken');
    await sees(messages, []);
    await page.mouse.up();
    await sees(recorded('cancel'), [true]);
    await sees(messages, ['Taken']);
  });

  it('stays until the release when it is mended meanwhile', async () => {
    await show('OneInput', { ...required, showErrorsOn: 'mount' });
    await pressDownOn('Cancel');
    await call('setValue', 'answer', 'a');
    await sees(messages, message);
    await page.mouse.up();
    await sees(recorded('cancel'), [true]);
    await sees(messages, []);
  });

  it('does not wait when the field is left by keyboard', async () => {
    await show('OneInput', required);
    await input('Answer').press('Tab');
    await sees(messages, message);
  });

  it('does not wait after a press of the right button, which may have no release', async () => {
    await show('OneInput', required);
    await input('Answer').focus();
    await page.mouse.move(...(await centreOf(button('Cancel'))));
    await page.mouse.down({ button: 'right' });
    await sees(messages, message);
    await page.mouse.up({ button: 'right' });
  });

  it('does not come at all when the button is Reset', async () => {
    await show('OneInput', required);
    await input('Answer').focus();
    await pointers.mouse(...(await centreOf(button('Reset'))));
    await sees(messages, []);
  });
});
