import { act, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect } from 'chai';
import { FieldArray, Form } from 'formkeel';
import { button, input, renderForm } from '../react/support/harness.js';
import { latest, spy } from '../react/support/spy.js';
import { nextTask } from '../react/support/time.js';

describe('plain inputs with no value and no handlers', () => {
  const name = <input name="name" aria-label="Name" />;
  const inputs = (
    <>
      {name}
      <select name="plan" aria-label="Plan">
        <option>free</option>
        <option>pro</option>
      </select>
      <input type="checkbox" name="news" aria-label="News" />
      <input type="radio" name="size" value="m" aria-label="Medium" />
    </>
  );
  const defaultValues = { name: 'Ada', plan: 'pro', news: true, size: 'm' };
  const onScreen = () => [
    input('Name').value,
    input('Plan').value,
    input('News').checked,
    input('Medium').checked,
  ];

  it('show the form’s defaults', () => {
    const { state } = renderForm({ defaultValues }, inputs);
    expect(onScreen()).to.eql(['Ada', 'pro', true, true]);
    expect(state().isDirty).to.equal(false);
  });

  it('show the values when they mount later, as a step of a wizard does', async () => {
    renderForm({ defaultValues }).update({}, inputs);
    await nextTask();
    expect(onScreen()).to.eql(['Ada', 'pro', true, true]);
  });

  it('show the values of rows that are added, and of those that a reset brings back', async () => {
    const onRender = spy();
    const tags = () => screen.getAllByLabelText('Tag').map(({ value }) => value);
    const { user } = renderForm(
      { defaultValues: { tags: ['a', 'b'] } },
      <FieldArray name="tags">
        {(list) => {
          onRender(list);
          return list.items.map(({ key, index }) => (
            <input key={key} name={`tags.${index}`} aria-label="Tag" />
          ));
        }}
      </FieldArray>,
    );
    act(() => latest(onRender).replace(['c']));
    await nextTask();
    expect(tags()).to.eql(['c']);
    await user.click(button('Reset'));
    expect(tags()).to.eql(['a', 'b']);
  });

  it('submit what the user has put back to how the HTML has it', async () => {
    const { user, submit, submitted } = renderForm({ defaultValues }, inputs);
    await user.clear(input('Name'));
    await user.selectOptions(input('Plan'), 'free');
    await user.click(input('News'));
    await submit();
    expect(submitted).to.eql([{ name: '', plan: 'free', news: false, size: 'm' }]);
  });

  it('keep typed text when the defaults arrive', async () => {
    const { user, update } = renderForm({}, inputs);
    await user.type(input('Name'), 'Bo');
    update({ defaultValues });
    expect(onScreen()).to.eql(['Bo', 'pro', true, true]);
  });

  for (const action of ['submit', 'submitHandler', 'validate']) {
    it(`are read by ${action}() with no event`, async () => {
      const { user, run, state } = renderForm({ defaultValues: { name: '' } }, name);
      await user.type(input('Name'), 'Bo');
      await run((form) => form[action]());
      expect(state().values).to.eql({ name: 'Bo' });
    });
  }
});

describe('a plain select whose options come and go', () => {
  const select = (...countries) => (
    <select name="country" aria-label="Country">
      {countries.map((country) => (
        <option key={country}>{country}</option>
      ))}
    </select>
  );

  it('does not take its first option for an edit, when they come with the defaults', async () => {
    const { update, state } = renderForm({}, select());
    update({ defaultValues: { country: 'NO' } }, select('DK', 'NO'));
    await nextTask();
    expect(input('Country').value).to.equal('NO');
    expect(state()).to.deep.include({ values: { country: 'NO' }, isDirty: false });
  });

  it('keeps its value while they are loaded again, and then shows it', async () => {
    const { update, state, run } = renderForm(
      { defaultValues: { country: 'NO' } },
      select('', 'NO'),
    );
    update({}, select(''));
    await run((form) => form.validate());
    expect(state().values).to.eql({ country: 'NO' });
    update({}, select('', 'DK', 'NO'));
    await nextTask();
    expect(input('Country').value).to.equal('NO');
  });
});

describe('a controlled plain input that shows its value in its own way', () => {
  it('is not read back', async () => {
    const { user, run, submit, submitted } = renderForm(
      { defaultValues: { status: 'active', count: 1 } },
      ({ values, setValue }) => (
        <>
          <input
            type="checkbox"
            name="status"
            aria-label="Active"
            checked={values.status === 'active'}
            onChange={({ target }) => setValue('status', target.checked ? 'active' : 'paused')}
          />
          <input name="count" value={values.count || ''} onChange={() => {}} />
        </>
      ),
    );
    await user.click(input('Active'));
    await run((form) => form.setValue('count', 0));
    await submit();
    expect(submitted).to.eql([{ status: 'paused', count: 0 }]);
  });

  it('is shown as it was rendered', () => {
    renderForm({ defaultValues: { status: 'paused' } }, ({ values }) => (
      <input
        type="checkbox"
        name="status"
        aria-label="Active"
        checked={values.status === 'active'}
        onChange={() => {}}
      />
    ));
    expect(input('Active').checked).to.equal(false);
  });
});

describe('a plain input with a default of its own', () => {
  const inputs = {
    input: <input aria-label="Size" name="size" defaultValue="s" />,
    textarea: <textarea aria-label="Size" name="size" defaultValue="s" />,
    select: (
      <select aria-label="Size" name="size" defaultValue="s">
        <option />
        <option>s</option>
        <option>m</option>
      </select>
    ),
  };
  for (const [name, element] of Object.entries(inputs)) {
    for (const size of ['m', '', undefined]) {
      it(`shows what is sent, as ${name}, if the form's default is ${JSON.stringify(size)}`, async () => {
        const onSubmit = spy();
        render(
          <Form defaultValues={{ size }} onSubmit={onSubmit}>
            {element}
            <button>Go</button>
          </Form>,
        );
        expect(input('Size').value).to.equal(size ?? 's');
        await userEvent.click(button('Go'));
        expect(onSubmit.calls[0][0]).to.eql({ size: size ?? 's' });
      });
    }
  }
});

describe('a plain input that is added as a row moves far', () => {
  it('is found, and so is one that is added later', async () => {
    const rows = Array.from({ length: 60 }, (_, index) => index);
    const { state, user } = renderForm({ defaultValues: { rows, a: 'A', b: 'B' } }, () => (
      <FieldArray name="rows">
        {({ items, swap, value }) => (
          <>
            {items.map(({ key }) => (
              <hr key={key} />
            ))}
            {value[0] !== 0 && <input name="a" aria-label="A" />}
            {value[1] !== 1 && <input name="b" aria-label="B" />}
            <button type="button" onClick={() => (value[0] ? swap(1, 2) : swap(0, 59))}>
              Swap
            </button>
          </>
        )}
      </FieldArray>
    ));
    await user.click(button('Swap'));
    expect(input('A').value).to.equal('A');
    await user.click(button('Swap'));
    expect([input('B').value, state().isValid]).to.eql(['B', true]);
  });
});
