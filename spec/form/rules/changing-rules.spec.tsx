import { render } from '@testing-library/react';
import { expect } from 'chai';
import { Field, Form, useForm, Validator } from 'formkeel';
import { z } from 'zod';
import {
  change,
  input,
  isShown,
  renderForm,
  required,
  textOf,
} from '../../react/support/harness.js';
import { spy } from '../../react/support/spy.js';
import { nextTask, remote } from '../../react/support/time.js';

const field = <Field name="code" label="Code" />;

describe('rules that change between renders', () => {
  it('judges by a new schema at once', () => {
    const { update, state } = renderForm(
      { showErrorsOn: 'mount', defaultValues: { code: 'ab' }, schema: { code: { minLength: 2 } } },
      field,
    );
    update({
      schema: { code: { minLength: { value: 3, message: 'Short' } }, name: required('Name?') },
    });
    expect(state().errors).to.eql({ code: 'Short', name: 'Name?' });
    update({ schema: undefined });
    expect(state()).to.deep.include({ errors: {}, isValid: true });
  });

  it('moves between a rules schema, a Validator and a Standard Schema', () => {
    const { update, state } = renderForm(
      { showErrorsOn: 'mount', defaultValues: { code: '' }, schema: { code: required('Rules') } },
      field,
    );
    update({
      schema: new Validator({ code: { required: true } }, { errorMessages: { code: 'Validator' } }),
    });
    expect(state().errors).to.eql({ code: 'Validator' });
    update({ schema: z.object({ code: z.string().min(1, 'Zod') }) });
    expect(state().errors).to.eql({ code: 'Zod' });
  });

  it('lets the next submit through once a prop has switched the failing rule off', async () => {
    const { update, submit, submitted } = renderForm(
      {},
      <Field name="code" label="Code" rules={required('Code?')} />,
    );
    await submit();
    update({}, <Field name="code" label="Code" rules={{ required: false }} />);
    expect(isShown('Code?')).to.equal(false);
    await submit();
    expect(submitted).to.have.length(1);
  });

  it('re-runs a sync rule that closes over a new prop', () => {
    const capped = (stock) => (
      <Field
        name="qty"
        label="Quantity"
        type="number"
        rules={{ stocked: (qty) => qty <= stock || `Only ${stock}` }}
      />
    );
    const { update } = renderForm({ showErrorsOn: 'mount', defaultValues: { qty: 5 } }, capped(9));
    update({}, capped(3));
    expect(isShown('Only 3')).to.equal(true);
  });

  it('does not restart an async rule for a new identity, until the next submit', async () => {
    const server = remote();
    const checked = (shop) => (
      <Field name="code" label="Code" rules={{ known: (code) => server(`${shop}:${code}`) }} />
    );
    const { update, submit, submitted } = renderForm({}, checked('north'));
    change('Code', 'a');
    await nextTask();
    update({}, checked('south'));
    await server.last().answer(true);
    expect(server.asked()).to.eql(['north:a']);
    await submit();
    expect(server.asked()).to.eql(['north:a', 'south:a']);
    await server.last().answer(true);
    expect(submitted).to.have.length(1);
  });

  it('finishes a submit although each render brings a new async rule', async () => {
    const server = remote();
    const { submit, submitted } = renderForm(
      { defaultValues: { code: 'a' } },
      ({ isSubmitting, isValidating }) => (
        <Field
          name="code"
          label="Code"
          aria-busy={isSubmitting || isValidating}
          rules={{ known: (code) => server(code) }}
        />
      ),
    );
    await submit();
    await nextTask();
    await server.last().answer(true);
    expect(submitted).to.have.length(1);
  });

  it('drops a pending check whose rule is taken away', async () => {
    const known = remote();
    const { update, state } = renderForm(
      { showErrorsOn: 'change', schema: { code: { known } } },
      field,
    );
    change('Code', 'a');
    await nextTask();
    update({ schema: {} });
    await known.last().answer('Unknown');
    expect(state()).to.deep.include({ errors: {}, isValidating: false, isValid: true });
  });

  it('never runs a rule during render', () => {
    const rule = spy();
    const seen = spy(() => null);
    function Last() {
      return seen(rule.calls.length);
    }
    render(
      <Form defaultValues={{ code: 'a' }} schema={{ code: { rule } }}>
        <Field name="code" label="Code" rules={{ other: rule }} />
        <Last />
      </Form>,
    );
    expect(seen.calls[0]).to.eql([0]);
    expect(rule.calls).not.to.have.length(0);
  });
});

describe('inline options in a component that reads all state', () => {
  for (const [kind, makeOptions] of Object.entries({
    'rule functions': () => ({ schema: { code: { long: (code) => code.length > 2 || 'Short' } } }),
    'a rule that returns a new element': () => ({
      schema: { code: { long: (code) => code.length > 2 || <b>Short</b> } },
    }),
    'a rule that returns a new Error': () => ({
      schema: { code: { long: (code) => code.length > 2 || new Error('Short') } },
    }),
    'an async rule': () => ({
      schema: { code: { long: async (code) => code.length > 2 || 'Short' } },
    }),
    'a RegExp and an element message': () => ({
      schema: { code: { pattern: { value: /.../, message: <b>Short</b> } } },
    }),
    'a message function': () => ({
      schema: { code: { minLength: 3 } },
      errorMessages: { code: () => <b>Short</b> },
    }),
    'required and when functions': () => ({
      schema: { code: { required: () => true, when: () => true, minLength: 3, message: 'Short' } },
    }),
    'registered rules': () => ({
      schema: { code: ['long'] },
      customRules: { long: { test: (code) => code.length > 2, message: 'Short' } },
    }),
    'a Zod schema': () => ({ schema: z.object({ code: z.string().min(3, 'Short') }) }),
    'an async Zod schema': () => ({
      schema: z.object({ code: z.string().refine(async (code) => code.length > 2, 'Short') }),
    }),
    'a Validator': () => ({ schema: new Validator({ code: { minLength: 3, message: 'Short' } }) }),
    'nested meta': () => ({
      meta: { user: { roles: ['admin'] }, can: () => true },
      schema: { code: { minLength: 3, message: 'Short' } },
    }),
  })) {
    it(`causes no loop with ${kind}`, async () => {
      const rendered = spy(() => expect(rendered.calls.length, 'renders').to.be.below(60));
      function Page() {
        'use no memo';
        const form = useForm({
          showErrorsOn: 'change',
          defaultValues: { code: '' },
          ...makeOptions(),
        });
        rendered(form.values, form.meta, form.issues, form.isValid, form.isValidating);
        return (
          <Form form={form}>
            <Field name="code" label="Code" />
            <p data-testid="error">{form.errors.code}</p>
          </Form>
        );
      }
      render(<Page />);
      change('Code', 'a');
      await nextTask();
      expect(textOf('error')).to.equal('Short');
      change('Code', 'abc');
      await nextTask();
      expect(textOf('error')).to.equal('');
      expect(input('Code').value).to.equal('abc');
    });
  }
});
