import { act } from '@testing-library/react';
import { expect } from 'chai';
import { Field, FieldArray, FieldGroup } from 'formkeel';
import React, { lazy, Suspense } from 'react';
import { change, input, isShown, leave, renderForm, required } from '../support/harness.js';
import { nextTask, remote } from '../support/time.js';

describe('a field that comes and goes', () => {
  const field = <Field name="vat" label="VAT" rules={required('VAT?')} />;

  it('keeps its value, submits it and shows it again', async () => {
    const { update, submit, submitted } = renderForm({}, field);
    change('VAT', 'NO1');
    update({}, null);
    await submit();
    update({}, field);
    expect(submitted).to.eql([{ vat: 'NO1' }]);
    expect(input('VAT').value).to.equal('NO1');
  });

  for (const [kind, content] of Object.entries({
    field,
    group: <FieldGroup name="firm">{field}</FieldGroup>,
    'group with rules': (
      <FieldGroup name="firm" rules={{ known: () => 'Unknown' }}>
        {({ error }) => <p>{error}</p>}
      </FieldGroup>
    ),
    list: (
      <FieldArray name="firms" rules={{ minItems: 1 }}>
        {({ error }) => <p>{error}</p>}
      </FieldArray>
    ),
  })) {
    it(`stops blocking while a ${kind} with an error is hidden, and blocks again on return`, async () => {
      const { update, submit, submitted, state } = renderForm({}, content);
      await submit();
      update({}, null);
      expect(state()).to.deep.include({ isValid: true, errors: {} });
      await submit();
      expect(submitted).to.have.length(1);
      update({}, content);
      expect(state().isValid).to.equal(false);
    });
  }

  it('stays covered by the form’s schema', async () => {
    const { update, submit, state } = renderForm(
      { schema: { vat: { minLength: { value: 3, message: 'Short' } } } },
      field,
    );
    change('VAT', 'N');
    update({}, null);
    await submit();
    expect(state().errors).to.eql({ vat: 'Short' });
  });

  it('keeps the rules of a twin that is still mounted', () => {
    const twin = <Field name="vat" label="Copy" />;
    const { update, state } = renderForm(
      {},
      <>
        {field}
        {twin}
      </>,
    );
    update(
      {},
      <>
        {field}
        {null}
      </>,
    );
    expect(state().isValid).to.equal(false);
  });

  it('moves its rules, not its value, when its name changes', () => {
    const named = (name) => <Field name={name} label="Contact" required />;
    const { update, state } = renderForm({}, named('mail'));
    change('Contact', 'ada');
    update({}, named('phone'));
    expect(input('Contact').value).to.equal('');
    change('Contact', '123');
    expect(state()).to.deep.include({ values: { mail: 'ada', phone: '123' }, isValid: true });
  });

  it('is switched off and left out of the output by `when`, and keeps its text', async () => {
    const schema = {
      firm: { type: { vat: { minLength: 9 } }, when: ({ values }) => values.business },
    };
    const { user, submit, submitted, state } = renderForm(
      { schema, defaultValues: { business: true } },
      <>
        <Field name="business" label="Business" type="checkbox" />
        <Field name="firm.vat" label="VAT" rules={{ numeric: true }} />
      </>,
    );
    change('VAT', 'N');
    await submit();
    await user.click(input('Business'));
    expect(state().errors).to.eql({});
    await submit();
    expect(submitted).to.eql([{ business: false }]);
    expect(input('VAT').value).to.equal('N');
  });
});

describe('removeOnUnmount', () => {
  const field = <Field name="vat" label="VAT" removeOnUnmount />;

  it('keeps the default through StrictMode’s trial unmount', async () => {
    const { state } = renderForm({ defaultValues: { vat: 'NO1' } }, field);
    await nextTask();
    expect(state()).to.deep.include({ values: { vat: 'NO1' }, isDirty: false });
  });

  it('keeps the value of a field that mounts later', async () => {
    const { state, update } = renderForm({ defaultValues: { vat: 'NO1' } });
    update({}, field);
    await nextTask();
    expect(state().values).to.eql({ vat: 'NO1' });
  });

  it('drops the value and the touched flag when the field goes', async () => {
    const { update, state } = renderForm({ defaultValues: { name: 'Ada' } }, field);
    change('VAT', 'NO1');
    leave('VAT');
    update({}, null);
    await nextTask();
    expect(state()).to.deep.include({ values: { name: 'Ada' }, touches: {} });
    update({}, field);
    expect(input('VAT').value).to.equal('');
  });

  it('drops a whole group or list', async () => {
    const { update, state } = renderForm(
      { defaultValues: { firm: { vat: 'NO1' }, tags: ['a'] } },
      <>
        <FieldGroup name="firm" removeOnUnmount>
          <Field name="vat" label="VAT" />
        </FieldGroup>
        <FieldArray name="tags" removeOnUnmount>
          {() => null}
        </FieldArray>
      </>,
    );
    update({}, null);
    await nextTask();
    expect(state().values).to.eql({});
  });

  it('takes its own default again when it returns', async () => {
    const defaulted = <Field name="vat" label="VAT" defaultValue="NO" removeOnUnmount />;
    const { update, state } = renderForm({}, defaulted);
    change('VAT', 'NO1');
    update({}, null);
    await nextTask();
    update({}, defaulted);
    expect(input('VAT').value).to.equal('NO');
    expect(state().values).to.eql({ vat: 'NO' });
  });

  it('leaves the value out of the next submit', async () => {
    const { run, submitted } = renderForm(
      { defaultValues: { firm: true, vat: 'NO1' } },
      ({ values }) => values.firm && field,
    );
    await run((form) => form.setValue('firm', false));
    await run((form) => form.submit());
    expect(submitted).to.eql([{ firm: false }]);
  });

  describe('when it is starting over that hides the field', () => {
    const content =
      (vat) =>
      ({ values }) => (
        <>
          <Field name="isFirm" label="Firm" type="checkbox" />
          {values.isFirm !== false && vat}
        </>
      );
    const vat = <Field name="vat" label="VAT" removeOnUnmount />;
    const defaultValues = { isFirm: false, vat: 'NO1' };

    it('leaves the form at its defaults after a reset, and removes the value the next time', async () => {
      const { user, run, state } = renderForm({ defaultValues }, content(vat));
      await user.click(input('Firm'));
      await run((form) => form.reset());
      expect(state()).to.deep.include({ values: defaultValues, isDirty: false });
      await user.click(input('Firm'));
      await user.click(input('Firm'));
      expect(state().values).to.eql({ isFirm: false });
    });

    it('does not count the reset of another field', async () => {
      const { run, state } = renderForm(
        { defaultValues: { isFirm: true, vat: 'NO1' } },
        content(vat),
      );
      await run((form) => {
        form.setValue('isFirm', false);
        form.reset({ fields: ['note'] });
      });
      expect(state().values).to.eql({ isFirm: false });
    });

    it('leaves a record that has just been loaded whole', async () => {
      const { run, state } = renderForm({ defaultValues: { isFirm: true } }, content(vat));
      await run((form) => form.initialize(defaultValues));
      expect(state()).to.deep.include({ values: defaultValues, isDirty: false });
    });

    it('still takes away a default of the field’s own', async () => {
      const { user, run, state } = renderForm(
        { defaultValues: { isFirm: false } },
        content(<Field name="vat" defaultValue="NO2" removeOnUnmount />),
      );
      await user.click(input('Firm'));
      await run((form) => form.reset());
      expect(state()).to.deep.include({ values: { isFirm: false }, isDirty: false });
    });
  });

  it('gets its default back from a reset that shows it again', async () => {
    const { run } = renderForm(
      { defaultValues: { firm: true, vat: 'NO1' } },
      ({ values }) => values.firm && field,
    );
    await run((form) => form.setValue('firm', false));
    await run((form) => form.reset());
    expect(input('VAT').value).to.equal('NO1');
  });

  it('keeps the value of a field that only moves to another parent', async () => {
    const { update } = renderForm({}, <div>{field}</div>);
    change('VAT', 'NO1');
    update({}, <section>{field}</section>);
    await nextTask();
    expect(input('VAT').value).to.equal('NO1');
  });

  it('keeps the value while Suspense hides the field', async () => {
    const load = remote();
    const Late = lazy(load);
    const page = (extra) => (
      <Suspense fallback={<p>Loading</p>}>
        {field}
        {extra}
      </Suspense>
    );
    const { update, state } = renderForm({}, page());
    change('VAT', 'NO1');
    update({}, page(<Late />));
    await nextTask();
    expect(isShown('Loading')).to.equal(true);
    await load.last().answer({ default: () => null });
    expect(state().values).to.eql({ vat: 'NO1' });
  });

  if (React.Activity) {
    const { Activity } = React;

    it('keeps the value while Activity hides the field, and shows a write made meanwhile', async () => {
      const page = (mode) => <Activity mode={mode}>{field}</Activity>;
      const { update, state, run } = renderForm({}, page('visible'));
      change('VAT', 'NO1');
      await act(async () => update({}, page('hidden')));
      await nextTask();
      expect(state().values).to.eql({ vat: 'NO1' });
      await run((form) => form.setValue('vat', 'NO2'));
      await act(async () => update({}, page('visible')));
      expect(input('VAT').value).to.equal('NO2');
    });
  }
});

describe('a disabled field', () => {
  const field = (disabled) => <Field name="vat" label="VAT" minLength={9} disabled={disabled} />;

  it('keeps and submits its value, with its own rules paused', async () => {
    const { update, submit, submitted, state } = renderForm({}, field(false));
    change('VAT', 'NO1');
    await submit();
    update({}, field(true));
    expect(input('VAT').disabled).to.equal(true);
    expect(state().errors).to.eql({});
    await submit();
    expect(submitted).to.eql([{ vat: 'NO1' }]);
    update({}, field(false));
    expect(state().isValid).to.equal(false);
  });

  it('is still judged by the form’s schema', () => {
    const { state } = renderForm({ schema: { vat: { required: true } } }, field(true));
    expect(state().isValid).to.equal(false);
  });

  it('pauses the attributes of a hooked element too', () => {
    const { state } = renderForm({}, ({ hook }) =>
      hook('vat')(<input aria-label="VAT" required disabled />),
    );
    expect(state().isValid).to.equal(true);
  });
});
