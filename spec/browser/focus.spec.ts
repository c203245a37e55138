import { expect } from 'chai';
import { answer, button, focused, input, messages, sees } from './support/page.js';
import { PLACES, pathIn, valuesIn } from './support/places.js';
import { describeOnStage, page, show } from './support/stage.js';

/** Each fails the submit of a scene on the given paths, in that order. */
const failures = {
  'a rule': {
    props: (paths) => ({ schema: Object.fromEntries(paths.map((path) => [path, ['required']])) }),
    fail: () => button('Submit').click(),
  },
  'a server': {
    props: () => ({}),
    async fail(paths) {
      await button('Submit').click();
      await answer(Object.fromEntries(paths.map((path) => [path, 'Refused'])));
    },
  },
};

const obstacles = [
  'disabled',
  'in a disabled fieldset',
  'hidden',
  'not displayed',
  'invisible',
  'inert',
];

function isInView(label) {
  return input(label).evaluate((control) => {
    const { top, bottom } = control.getBoundingClientRect();
    return top >= 0 && bottom <= innerHeight;
  });
}

describeOnStage('focus after a failed submit', () => {
  for (const [source, { props, fail }] of Object.entries(failures)) {
    for (const place of PLACES) {
      it(`goes to ${place} that was inserted at the top, for errors from ${source}`, async () => {
        const paths = ['bottom', 'middle', pathIn(place, 'top')];
        await show('InsertedField', { place, defaultValues: valuesIn(place, {}), ...props(paths) });
        await button('Insert').click();
        await fail(paths);
        await sees(focused, 'Top');
      });
    }

    for (const obstacle of obstacles) {
      it(`passes over an input that is ${obstacle}, for errors from ${source}`, async () => {
        const paths = ['top', 'bottom', 'middle'];
        await show('BlockedField', { obstacle, ...props(paths) });
        await fail(paths);
        await sees(focused, 'Middle');
      });
    }
  }

  it('goes to an input that was disabled while the form was busy', async () => {
    await show('BusyFieldset');
    await failures['a server'].fail(['top']);
    await sees(focused, 'Top');
  });

  it('finds the input already invalid and described', async () => {
    await show('OneInput', { rules: { required: true } });
    await input('Answer').evaluate((control) =>
      control.addEventListener('focus', () => {
        const description = document.getElementById(control.getAttribute('aria-describedby'));
        window.stage.log.focus = [control.ariaInvalid, description?.textContent];
      }),
    );
    await button('Submit').click();
    await sees(() => page.evaluate(() => window.stage.log.focus), ['true', 'Answer is required.']);
  });

  it('stays where it is with focusOnError off', async () => {
    await show('OneInput', { rules: { required: true }, focusOnError: false });
    await button('Submit').click();
    await sees(messages, ['Answer is required.']);
    await sees(focused, 'Submit');
  });

  it('brings the input into view, and so does a link of the summary', async () => {
    await show('LongForm');
    await button('Submit').click();
    await sees(focused, 'Top');
    expect(await isInView('Top')).to.equal(true);
    await page.getByRole('link', { name: 'Bottom is required.' }).press('Enter');
    await sees(focused, 'Bottom');
    expect(await isInView('Bottom')).to.equal(true);
  });
});
