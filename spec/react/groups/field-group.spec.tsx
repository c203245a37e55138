import { act, render } from '@testing-library/react';
import { expect } from 'chai';
import { Field, FieldArray, FieldGroup, Form, typedComponents } from 'formkeel';
import { change, input, isShown, leave, renderForm, required, textOf } from '../support/harness.js';
import { latest, spy } from '../support/spy.js';

const address = (
  <>
    <Field name="city" label="City" rules={required('City?')} />
    <Field name="zip" label="Zip" />
  </>
);
const defaultValues = { address: { city: 'Oslo', zip: '' } };

describe('FieldGroup', () => {
  function renderGroup(options, props) {
    const seen = spy();
    const view = renderForm(
      options,
      <FieldGroup name="address" {...props}>
        {(group) => {
          seen(group, {
            value: group.value,
            isDirty: group.isDirty,
            isValid: group.isValid,
            isTouched: group.isTouched,
          });
          return (
            <>
              {address}
              <p data-testid="error">{group.error}</p>
            </>
          );
        }}
      </FieldGroup>,
    );
    return { ...view, group: () => latest(seen), shown: () => seen.calls.at(-1)[1] };
  }

  it('renders no element', () => {
    const { container } = render(
      <Form>
        {() => (
          <FieldGroup name="address">
            <p>Hello</p>
          </FieldGroup>
        )}
      </Form>,
    );
    expect(container.innerHTML).to.equal('<p>Hello</p>');
  });

  it('makes names relative, at any depth', () => {
    const { state } = renderForm(
      {},
      <FieldGroup name="order">
        <FieldGroup name="ship.to">{address}</FieldGroup>
      </FieldGroup>,
    );
    change('City', 'Oslo');
    expect(input('City').name).to.equal('order.ship.to.city');
    expect(state().values).to.eql({ order: { ship: { to: { city: 'Oslo' } } } });
  });

  it('gives the state of its subtree', () => {
    const { shown } = renderGroup({ defaultValues });
    expect(shown()).to.eql({
      value: defaultValues.address,
      isDirty: false,
      isValid: true,
      isTouched: false,
    });
    change('City', '');
    leave('City');
    expect(shown()).to.eql({
      value: { city: '', zip: '' },
      isDirty: true,
      isValid: false,
      isTouched: true,
    });
  });

  it('sets, validates and resets its subtree alone', async () => {
    const { group, state, run } = renderGroup({
      defaultValues,
      schema: { name: { required: true } },
    });
    await run((form) => form.setValue('note', 'kept'));
    act(() => group().setValue({ city: '', zip: '3000' }));
    await act(() => group().validate());
    expect(state().errors).to.eql({ 'address.city': 'City?' });
    act(() => group().reset());
    expect(state()).to.deep.include({ values: { ...defaultValues, note: 'kept' }, errors: {} });
  });

  it('touches its whole subtree', () => {
    const { group } = renderGroup({});
    act(() => group().setTouched(true));
    expect(isShown('City?')).to.equal(true);
  });

  it('shows its own error once a field in it has been left', () => {
    renderGroup(
      { defaultValues },
      {
        rules: { complete: ({ city, zip }) => Boolean(city && zip) },
        errorMessages: { complete: 'Both, please' },
      },
    );
    expect(textOf('error')).to.equal('');
    leave('Zip');
    expect(textOf('error')).to.equal('Both, please');
    change('Zip', '0150');
    expect(textOf('error')).to.equal('');
  });

  it('validates a group of checkboxes as one', async () => {
    const { user, submit, submitted } = renderForm(
      { defaultValues: { via: { mail: false, phone: false } } },
      <FieldGroup
        name="via"
        rules={{ some: (via) => Object.values(via).includes(true) || 'Pick one' }}
      >
        {({ error }) => (
          <>
            <Field name="mail" label="Mail" type="checkbox" />
            <Field name="phone" label="Phone" type="checkbox" />
            <p>{error}</p>
          </>
        )}
      </FieldGroup>,
    );
    await submit();
    expect(isShown('Pick one')).to.equal(true);
    await user.click(input('Phone'));
    expect(isShown('Pick one')).to.equal(false);
    await submit();
    expect(submitted).to.eql([{ via: { mail: false, phone: true } }]);
  });

  it('takes nested rules for its children', async () => {
    const { submit, state } = renderGroup(
      { defaultValues },
      { rules: { type: { zip: required('Zip?') } } },
    );
    await submit();
    expect(state().errors).to.eql({ 'address.zip': 'Zip?' });
  });

  it('gives its fields a defaultValue', () => {
    const { state } = renderGroup({}, { defaultValue: { city: 'Rome' } });
    expect(input('City').value).to.equal('Rome');
    expect(state().isDirty).to.equal(false);
  });

  it('points its fields at other data when its name changes', () => {
    const group = (name) => <FieldGroup name={name}>{address}</FieldGroup>;
    const { update, state } = renderForm(
      { defaultValues: { home: { city: '' }, work: { city: 'Rome' } } },
      group('home'),
    );
    update({}, group('work'));
    expect(input('City')).to.include({ name: 'work.city', value: 'Rome' });
    expect(state().isValid).to.equal(true);
  });

  it('addresses a key that holds a dot, and schema errors find it', async () => {
    const { submit, state } = renderForm(
      { schema: { 'hosts.*': { numeric: { message: 'A port' } } } },
      <FieldGroup name="hosts">
        <Field name='["example.com"]' label="Port" />
      </FieldGroup>,
    );
    change('Port', 'x');
    await submit();
    expect(state()).to.deep.include({
      values: { hosts: { 'example.com': 'x' } },
      errors: { 'hosts["example.com"]': 'A port' },
    });
    expect(isShown('A port')).to.equal(true);
  });
});

describe('typed components', () => {
  const components = { Field, FieldGroup, FieldArray };

  it('are the same components everywhere, so nothing remounts', () => {
    const seen = spy(() => null);
    renderForm({}, (form) => (
      <>
        {seen(form)}
        <FieldGroup name="address">{seen}</FieldGroup>
        <FieldArray name="items">{seen}</FieldArray>
      </>
    ));
    expect(seen.calls.length).to.be.at.least(3);
    for (const [props] of [...seen.calls, [typedComponents()]]) {
      expect(props).to.include(components);
    }
  });
});
