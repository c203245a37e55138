import { screen } from '@testing-library/react';
import { expect } from 'chai';
import { Field } from 'formkeel';
import { createRef } from 'react';
import {
  button,
  change,
  descriptionOf,
  input,
  isInvalid,
  isShown,
  leave,
  renderForm,
  required,
} from '../support/harness.js';
import { spy } from '../support/spy.js';
import { Stars } from '../support/widgets.js';

describe('Field with no render function', () => {
  it('draws an unstyled label, input and helper', () => {
    const { container } = renderForm(
      {},
      <Field name="city" label="City" helperText="Where you live" />,
    );
    expect(screen.getByRole('textbox', { name: 'City', description: 'Where you live' })).to.include(
      { name: 'city', value: '' },
    );
    expect(isInvalid(input('City'))).to.equal(false);
    expect(container.querySelector('[style]')).to.equal(null);
  });

  it('draws the error, and ties it to the input', () => {
    renderForm(
      {},
      <Field name="city" label="City" helperText="Where you live" rules={required('City?')} />,
    );
    leave('City');
    expect(descriptionOf(input('City')))
      .to.contain('City?')
      .and.contain('Where you live');
    expect(isInvalid(input('City'))).to.equal(true);
    change('City', 'Oslo');
    expect(descriptionOf(input('City'))).to.equal('Where you live');
    expect(isInvalid(input('City'))).to.equal(false);
  });

  it('uses the label in default messages', () => {
    renderForm({ showErrorsOn: 'mount' }, <Field name="zip" label="Postcode" required />);
    expect(descriptionOf(input('Postcode'))).to.match(/postcode/i);
  });

  it('takes an element as the label without garbling messages', () => {
    const field = () => <Field name="zip" label={<b>Postcode</b>} required />;
    renderForm({ showErrorsOn: 'mount' }, field()).update({}, field());
    expect(descriptionOf(input('Postcode'))).to.match(/zip|postcode/i);
  });

  it('passes other props to the input, and keeps its own out of the DOM', () => {
    renderForm(
      {},
      <Field
        name="city"
        label="City"
        id="town"
        placeholder="Oslo"
        className="wide"
        autoComplete="off"
        helperText="Hint"
        rules={{}}
        errorMessages={{}}
        emptyValue=""
        removeOnUnmount
        showErrorsOn="change"
        parse={String}
        format={(city) => city ?? ''}
      />,
    );
    expect(input('City')).to.include({ id: 'town', placeholder: 'Oslo', className: 'wide' });
    expect(input('City').getAttributeNames()).not.to.include.oneOf([
      'label',
      'rules',
      'parse',
      'format',
    ]);
  });

  it('runs the caller’s handlers too', async () => {
    const [onChange, onBlur] = [spy(), spy()];
    const { user, state } = renderForm(
      {},
      <Field name="city" label="City" onChange={onChange} onBlur={onBlur} />,
    );
    await user.type(input('City'), 'a{Tab}');
    expect([onChange.calls.length, onBlur.calls.length]).to.eql([1, 1]);
    expect(state()).to.deep.include({ values: { city: 'a' }, touches: { city: true } });
  });

  it('hands the input to a ref', () => {
    const ref = createRef();
    renderForm({}, <Field name="city" label="City" ref={ref} />);
    expect(ref.current).to.equal(input('City'));
  });

  it('draws a textarea', async () => {
    const { user, state } = renderForm({}, <Field name="bio" label="Bio" as="textarea" rows={4} />);
    await user.type(input('Bio'), 'a{Enter}b');
    expect(input('Bio')).to.include({ tagName: 'TEXTAREA', rows: 4 });
    expect(state().values).to.eql({ bio: 'a\nb' });
  });

  it('draws a select around its children', async () => {
    const { user, state } = renderForm(
      { defaultValues: { plan: 'team' } },
      <Field name="plan" label="Plan" as="select">
        <option>free</option>
        <option>team</option>
      </Field>,
    );
    expect(input('Plan').value).to.equal('team');
    await user.selectOptions(input('Plan'), 'free');
    expect(state().values).to.eql({ plan: 'free' });
  });

  it('draws a component, which may report plain values', async () => {
    const { user, state } = renderForm({}, <Field name="rating" as={Stars} />);
    await user.click(button('3 stars'));
    expect(state().values).to.eql({ rating: 3 });
    expect(input('Rating').dataset).to.include({ name: 'rating', value: '3' });
  });

  it('draws inputs from a list of definitions', async () => {
    const definitions = [
      {
        name: 'email',
        label: 'Email',
        type: 'email',
        placeholder: 'you@example.com',
        rules: ['required'],
      },
      {
        name: 'age',
        label: 'Age',
        type: 'number',
        rules: ['min:18'],
        errorMessages: { min: 'Adults only' },
      },
    ];
    const { submit, submitted } = renderForm(
      {},
      definitions.map((definition) => <Field key={definition.name} {...definition} />),
    );
    expect(screen.getByPlaceholderText('you@example.com')).to.equal(input('Email'));
    change('Email', 'ada@example.com');
    change('Age', '17');
    await submit();
    expect(isShown('Adults only')).to.equal(true);
    change('Age', '18');
    await submit();
    expect(submitted).to.eql([{ email: 'ada@example.com', age: 18 }]);
  });

  it('draws inputs from a map of definitions that is also the schema', async () => {
    const schema = {
      from: { label: 'Start', required: true },
      to: { label: 'End', required: true },
    };
    const { submit, state } = renderForm(
      { schema },
      Object.keys(schema).map((name) => <Field key={name} name={name} />),
    );
    change('Start', 'Oslo');
    await submit();
    expect(state().errors).to.have.keys('to');
    expect(isInvalid(input('End'))).to.equal(true);
  });

  it('keeps two inputs for one name in step, with ids of their own', () => {
    renderForm(
      {},
      <>
        <Field name="city" label="Top" />
        <Field name="city" label="Bottom" />
      </>,
    );
    change('Top', 'Oslo');
    expect(input('Bottom').value).to.equal('Oslo');
    expect(input('Bottom')).not.to.equal(input('Top'));
  });
});
