import { expect } from 'chai';
import { Field, FieldArray } from 'formkeel';
import { change, renderForm, textOf } from '../../react/support/harness.js';

const flag = (name) => (
  <Field name={name}>
    {({ isDirty, getInputProps }) => (
      <>
        <input aria-label="Name" {...getInputProps()} />
        <p data-testid="dirty">{String(isDirty)}</p>
      </>
    )}
  </Field>
);

describe("a field's dirtiness", () => {
  it('goes by a submit that ends after markSaved', async () => {
    let finish;
    const onSubmit = () => new Promise((resolve) => (finish = resolve));
    const { submit, run } = renderForm({ defaultValues: { name: 'a' }, onSubmit }, flag('name'));
    await submit();
    change('Name', 'b');
    await run((form) => form.markSaved());
    expect(textOf('dirty')).to.equal('false');
    await run(() => finish());
    expect(textOf('dirty')).to.equal('true');
  });

  it('goes by a submit during which its value was removed', async () => {
    let finish;
    const onSubmit = () => new Promise((resolve) => (finish = resolve));
    const { submit, run, update } = renderForm(
      { onSubmit },
      <Field key="first" name="name" label="Name" removeOnUnmount />,
    );
    change('Name', 'a');
    await submit();
    update({}, null);
    update({}, flag('name'));
    expect(textOf('dirty')).to.equal('false');
    await run(() => finish());
    expect(textOf('dirty')).to.equal('true');
  });

  it('goes with a row that moved while its list was not on screen', async () => {
    const { run, update } = renderForm({ defaultValues: { rows: [{ name: 'a' }, { name: 'b' }] } });
    await run((form) => form.setValue('rows', (rows) => rows.toReversed()));
    update({}, <FieldArray name="rows">{flag('0.name')}</FieldArray>);
    expect(textOf('dirty')).to.equal('false');
  });
});
