import { expect } from 'chai';
import { Field } from 'formkeel';
import { button, input, isShown, renderForm, required } from '../../react/support/harness.js';
import { Choices } from '../../react/support/widgets.js';

describe('checkboxes', () => {
  it('gives a boolean for a box with no value', async () => {
    const { user, state } = renderForm(
      {},
      <Field name="news">
        {({ getInputProps }) => (
          <input aria-label="News" {...getInputProps({ type: 'checkbox' })} />
        )}
      </Field>,
    );
    await user.click(input('News'));
    expect(state().values).to.eql({ news: true });
    await user.click(input('News'));
    expect(state().values).to.eql({ news: false });
  });

  it('is clean again when a box with no default is ticked and unticked', async () => {
    const { user, state } = renderForm({}, <Field name="news" label="News" type="checkbox" />);
    await user.dblClick(input('News'));
    expect(state().isDirty).to.equal(false);
  });

  it('takes `required` in the schema to mean ticked, for a lone box', async () => {
    const { user, state } = renderForm(
      { defaultValues: { terms: false }, schema: { terms: { required: true } } },
      <Field name="terms">
        {({ getInputProps }) => (
          <input aria-label="Terms" {...getInputProps({ type: 'checkbox' })} />
        )}
      </Field>,
    );
    expect(state().isValid).to.equal(false);
    await user.click(input('Terms'));
    expect(state().isValid).to.equal(true);
  });

  it('uses the message written for `required` on an unticked box', async () => {
    const { submit } = renderForm(
      { defaultValues: { terms: false } },
      <Field name="terms" label="Terms" type="checkbox" rules={required('Please agree')} />,
    );
    await submit();
    expect(isShown('Please agree')).to.equal(true);
  });

  it('gives a list of the ticked values, with their types', async () => {
    const { user, state } = renderForm(
      { defaultValues: { days: [2] } },
      <Choices name="days" type="checkbox" options={[0, 1, 2]} />,
    );
    expect(input('2').checked).to.equal(true);
    for (const label of ['0', '1', '2']) await user.click(input(label));
    expect(state().values).to.eql({ days: [0, 1] });
  });

  it('gives a list even for one box', async () => {
    const { user, state } = renderForm(
      {},
      <Choices name="extras" type="checkbox" options={['gift']} />,
    );
    await user.click(input('gift'));
    expect(state().values).to.eql({ extras: ['gift'] });
    await user.click(input('gift'));
    expect(state().values).to.eql({ extras: [] });
  });

  it('keeps ticked values that have no box on screen', async () => {
    const { user, state } = renderForm(
      { defaultValues: { days: ['Sun'] } },
      <Choices name="days" type="checkbox" options={['Mon']} />,
    );
    await user.click(input('Mon'));
    expect(state().values.days).to.have.members(['Sun', 'Mon']);
  });

  it('needs any one box of a required list, not every box', async () => {
    const { user, state } = renderForm(
      {},
      <Choices name="days" type="checkbox" options={['Mon', 'Tue']} required />,
    );
    expect(state().isValid).to.equal(false);
    await user.click(input('Tue'));
    expect(state().isValid).to.equal(true);
    expect(input('Mon').validity.valueMissing).to.equal(false);
  });
});

describe('radios', () => {
  for (const options of [
    ['S', 'M'],
    [1, 0],
    [true, false],
  ]) {
    it(`gives the chosen ${typeof options[0]}, which satisfies required`, async () => {
      const { user, state } = renderForm(
        {},
        <Choices name="answer" type="radio" options={options} required />,
      );
      expect(state().isValid).to.equal(false);
      await user.click(input(String(options[1])));
      expect(state()).to.deep.include({ values: { answer: options[1] }, isValid: true });
      expect(options.map((option) => input(String(option)).checked)).to.eql([false, true]);
    });
  }

  it('follows a value set from code, and a reset', async () => {
    const { run, user } = renderForm(
      { defaultValues: { size: 'S' } },
      <Choices name="size" type="radio" options={['S', 'M']} />,
    );
    await run((form) => form.setValue('size', 'M'));
    expect(input('M').checked).to.equal(true);
    await user.click(button('Reset'));
    expect([input('S').checked, input('M').checked]).to.eql([true, false]);
  });
});

describe('selects', () => {
  const select = (options, props) => (
    <Field name="choice" label="Choice" as="select" {...props}>
      {options.map((option) => (
        <option key={option} value={option}>
          {option || 'None'}
        </option>
      ))}
    </Field>
  );

  for (const [kind, options, text, value] of [
    ['text that looks like a number as text', {}, '02', '02'],
    ['a declared Number', { schema: { choice: Number } }, '2', 2],
    ['a starting number', { defaultValues: { choice: 1 } }, '2', 2],
    ['a fraction in a German form', { defaultValues: { choice: 1 }, locale: 'de' }, '1.125', 1.125],
    ['a declared Boolean', { schema: { choice: Boolean } }, 'false', false],
    ['a starting boolean', { defaultValues: { choice: true } }, 'false', false],
  ]) {
    it(`keeps ${kind}`, async () => {
      const { user, state } = renderForm(options, select(['', '1', 'true', text]));
      await user.selectOptions(input('Choice'), text);
      expect(state().values.choice).to.equal(value);
      expect(input('Choice').value).to.equal(text);
    });
  }

  it('does not read the blank option as 0, and keeps the type afterwards', async () => {
    const { user, state } = renderForm(
      { defaultValues: { choice: 1 } },
      select(['', '1', '2'], { required: true }),
    );
    await user.selectOptions(input('Choice'), 'None');
    expect(state().isValid).to.equal(false);
    await user.selectOptions(input('Choice'), '2');
    expect(state().values.choice).to.equal(2);
  });

  it('gives a list for a multiple select that starts with no value', async () => {
    const { user, state } = renderForm({}, select(['a', 'b', 'c'], { multiple: true }));
    await user.selectOptions(input('Choice'), ['a', 'c']);
    expect(state().values.choice).to.eql(['a', 'c']);
    await user.deselectOptions(input('Choice'), ['a', 'c']);
    expect(state().values.choice).to.eql([]);
  });

  for (const [kind, options] of Object.entries({
    declared: { schema: { choice: [Number] } },
    starting: { defaultValues: { choice: [1] } },
  })) {
    it(`keeps the ${kind} item type of a multiple select`, async () => {
      const { user, state } = renderForm(options, select(['1', '2'], { multiple: true }));
      await user.selectOptions(input('Choice'), ['1', '2']);
      expect(state().values.choice).to.eql([1, 2]);
    });
  }

  it('keeps a value whose option has not loaded yet', () => {
    const { update } = renderForm({ defaultValues: { choice: 'b' } }, select(['']));
    update({}, select(['', 'a', 'b']));
    expect(input('Choice').value).to.equal('b');
  });
});
