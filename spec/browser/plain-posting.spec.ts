import { expect } from 'chai';
import fc from 'fast-check';
import { answer, button, input, recorded, sees, submitted } from './support/page.js';
import { describeOnStage, page, received, show } from './support/stage.js';

const FORMS = Number(process.env.POSTING_RUNS ?? 40);
const seed = Number(process.env.POSTING_SEED ?? 1);

/** For each type of input, values that it can hold. */
const VALUES = {
  text: ['', ' a b ', 'ü&=+'],
  search: ['', 'q'],
  tel: ['', '+44 1'],
  url: ['', 'https://example.com'],
  email: ['', 'a@example.com'],
  password: ['', 'secret'],
  number: ['', '1.50', '1e3', '-0'],
  range: ['', '7', '100'],
  color: ['#000000', '#ff8800'],
  date: ['', '2030-01-31'],
  time: ['', '09:30'],
  'datetime-local': ['', '2030-01-31T09:30'],
  month: ['', '2030-01'],
  week: ['', '2030-W05'],
  hidden: ['', '7'],
};

const pick = (list) => fc.constantFrom(...list);
const sometimes = pick([false, false, false, true]);
const option = (value) => ['option', { value }, value];
const options = ['a', 'b', 'c'].map(option);

/** Each gives a function from a name to the elements of one control. */
const kinds = [
  ...Object.entries(VALUES).map(([type, values]) =>
    fc
      .tuple(pick(values), pick([...values, undefined]))
      .map(([defaultValue, edit]) => (name) => [
        ['input', { type, name, defaultValue, 'data-edit': type === 'hidden' ? undefined : edit }],
      ]),
  ),
  pick(['', 'a\nb']).map((defaultValue) => (name) => [
    ['textarea', { name, defaultValue, 'data-edit': 'c\nd' }],
  ]),
  fc.constant((name) => [['input', { type: 'file', name }]]),
  fc.constant((name) => [['output', { name }, 'sum']]),
  fc.constant((name) => [['input', { name, readOnly: true, defaultValue: 'fixed' }]]),
  pick(['', '[]']).map(
    (suffix) => (name) =>
      ['one', '', 'three'].map((defaultValue) => [
        'input',
        {
          name: name + suffix,
          defaultValue,
          'data-edit': defaultValue === 'one' ? 'uno' : undefined,
        },
      ]),
  ),
  fc
    .tuple(fc.boolean(), fc.boolean(), pick([undefined, '1']), fc.boolean())
    .map(([defaultChecked, clicks, value, hasHidden]) => (name) => [
      ...(hasHidden ? [['input', { type: 'hidden', name, value: '0' }]] : []),
      [
        'input',
        {
          type: 'checkbox',
          name,
          defaultValue: value,
          defaultChecked,
          'data-click': clicks || undefined,
        },
      ],
    ]),
  fc.tuple(pick(['checkbox', 'radio']), pick(['', '[]']), fc.nat(3), fc.nat(3)).map(
    ([type, suffix, ticked, clicked]) =>
      (name) =>
        ['a', 'b', 'c'].map((value, index) => [
          'input',
          {
            type,
            name: name + suffix,
            defaultValue: value,
            defaultChecked: index === ticked,
            'data-click': index === clicked || undefined,
          },
        ]),
  ),
  fc
    .tuple(pick([undefined, 'b']), pick([undefined, 'c']))
    .map(([defaultValue, edit]) => (name) => [
      ['select', { name, defaultValue, 'data-edit': edit }, ...options],
    ]),
  fc
    .tuple(fc.subarray(['a', 'c']), pick(['', '[]']))
    .map(([defaultValue, suffix]) => (name) => [
      ['select', { name: name + suffix, multiple: true, defaultValue }, ...options],
    ]),
];

const control = fc.tuple(
  fc.oneof(...kinds),
  pick(['#', 'user.#', 'user[#]', 'rows[0][#]']),
  sometimes,
  sometimes,
);

const submitter = fc.oneof(
  fc
    .tuple(
      pick([undefined, 'submit']),
      pick([undefined, 'intent', 'submit']),
      pick([undefined, 'go']),
    )
    .map(([type, name, value]) => ['button', { type, name, value }, 'Go']),
  pick([undefined, 'intent']).map((name) => [
    'input',
    { type: 'submit', name, defaultValue: 'Go' },
  ]),
  pick([undefined, 'at']).map((name) => ['input', { type: 'image', name, alt: 'Go' }]),
  fc.boolean().map((formNoValidate) => ['button', { 'data-action': 'own', formNoValidate }, 'Go']),
  fc.constant(['input', { type: 'submit', 'data-action': 'own' }]),
  fc.constant(['button', { formTarget: '_self', name: 'intent', value: 'here' }, 'Go']),
);

const forms = fc
  .tuple(
    fc.array(control, { minLength: 4, maxLength: 12 }),
    submitter,
    pick(['disables', 'removes', 'stays']),
    fc.boolean(),
    fc.boolean(),
  )
  .map(([parts, [tag, props, ...text], busy, waits, listens]) => {
    const controls = parts.flatMap(([make, pattern, isDisabled, isInDisabledFieldset], index) => {
      const elements = make(pattern.replace('#', `n${index}`));
      if (isInDisabledFieldset) return [['fieldset', { disabled: true }, ...elements]];
      return elements.map(([tag, props, ...rest]) => [
        tag,
        { ...props, disabled: isDisabled },
        ...rest,
      ]);
    });
    const others = [
      ['button', { name: 'other', value: 'no' }, 'Other'],
      ['button', { type: 'button', name: 'plain' }, 'Plain'],
      ['input', { type: 'reset', name: 'undo' }],
    ];
    controls.splice(2, 0, [tag, { ...props, 'data-press': true }, ...text], ...others);
    return { controls, busy, waits: waits && !props.formNoValidate, listens };
  });

/** Makes the edits that the markup asks for in one of the two forms, and presses its button. */
function fillInAndPress(which) {
  const form = document.querySelector(`[data-testid=${which}]`);
  const all = (selector) => Element.prototype.querySelectorAll.call(form, `${selector}:enabled`);
  for (const box of all('[data-click]')) box.click();
  for (const control of all('[data-edit]')) {
    Reflect.set(Object.getPrototypeOf(control), 'value', control.dataset.edit, control);
    control.dispatchEvent(new Event(control.options ? 'change' : 'input', { bubbles: true }));
  }
  all('[data-press]')[0].click();
}

const sent = recorded('sent');
const closed = recorded('close');

describeOnStage(
  'what an action gets',
  () => {
    it(`is the browser’s own FormData, for ${FORMS} forms of plain inputs (seed ${seed})`, async function () {
      this.timeout(0);
      for (const props of fc.sample(forms, { numRuns: FORMS, seed })) {
        await show('PlainMarkup', props);
        await page.evaluate(fillInAndPress, 'native');
        await page.evaluate(fillInAndPress, 'ours');
        if (props.waits) await answer();
        const native = await recorded('native')();
        expect(native).to.have.length(1);
        await sees(sent, native).catch((error) => {
          error.message += ` for ${JSON.stringify(props)}`;
          throw error;
        });
        await page.evaluate(() => window.stage.clear());
      }
    });

    const hidden = ['input', { type: 'hidden', name: 'id', value: '7' }];
    const go = (props) => ['button', props, 'Go'];

    it('is run for a button with formMethod="dialog", which then closes the dialog', async () => {
      await show('Buttons', {
        hasFunction: true,
        controls: [hidden, go({ formMethod: 'dialog', value: 'ok' })],
      });
      await button('Go').click();
      await sees(closed, ['ok']);
      expect(await sent()).to.eql([['form', [['id', '7']]]]);
    });

    it('leaves a dialog’s returnValue alone if the button has no value, whatever the case of the method', async () => {
      await show('Buttons', { method: 'DIALOG', action: '/received', controls: [go({})] });
      await button('Go').click();
      await sees(closed, ['untouched']);
      expect(received).to.eql([]);
    });

    for (const busy of ['disables', 'removes']) {
      it(`is posted as the button says, though the busy state ${busy} it`, async () => {
        const own = go({
          formAction: '/received',
          formMethod: 'get',
          name: 'intent',
          value: 'find',
        });
        await show('Buttons', { action: '/other', busy, waits: true, controls: [hidden, own] });
        await button('Go').click();
        await answer();
        await page.getByRole('heading', { name: 'Received' }).waitFor();
        expect(received.map(({ url }) => url)).to.eql(['/received?id=7&intent=find']);
      });
    }

    it('checks and resets plain inputs whose names have brackets', async () => {
      const named = (name) => ['input', { name, required: true, 'aria-label': name }];
      const reset = ['button', { type: 'reset' }, 'Reset'];
      await show('Buttons', {
        hasFunction: true,
        controls: [named('user[name]'), named('tags[]'), go({}), reset],
      });
      await input('user[name]').fill('Ada');
      await button('Go').click();
      await sees(() => page.evaluate(() => document.activeElement.name), 'tags[]');
      await input('tags[]').fill('a');
      await button('Reset').click();
      await sees(
        async () => [await input('user[name]').inputValue(), await input('tags[]').inputValue()],
        ['', ''],
      );
      expect(await sent()).to.eql([]);
    });

    it('leaves a box ticked whose change submits the form', async () => {
      await show('SubmitsOnChange');
      await input('News').click();
      await input('Plain').click();
      await sees(async () => (await submitted()).at(-1), { news: true, plain: true });
      expect(await page.evaluate(() => document.querySelectorAll(':checked').length)).to.equal(2);
    });
  },
  [19],
);
