import { expect } from 'chai';
import { Field, FieldGroup } from 'formkeel';
import { useDraft } from 'formkeel/draft';
import { change, renderForm } from '../../react/support/harness.js';
import { spy } from '../../react/support/spy.js';

const defaultValues = { home: { country: 'DE', city: 'Bonn' } };

describe('onEdit', () => {
  it('follows the user and setValue, with the value before, on a field and on its group', async () => {
    const seen = [];
    const clearCity = (value, { previous, form }) => (
      seen.push([previous, value]),
      form.setValue('home.city', '')
    );
    const ofGroup = spy();
    const { run, state } = renderForm(
      { defaultValues },
      <FieldGroup name="home" onEdit={ofGroup}>
        <Field name="country" onEdit={clearCity} />
      </FieldGroup>,
    );
    change('Country', 'FR');
    expect(state().values).to.eql({ home: { country: 'FR', city: '' } });
    await run((form) => form.setValue('home', { country: 'IT', city: 'Rome' }));
    expect(seen).to.eql([
      ['DE', 'FR'],
      ['FR', 'IT'],
    ]);
    expect(ofGroup.calls[0][1].previous.country).to.equal('DE');
  });

  it('is not called for a load, a reset or a restored draft', async () => {
    const onEdit = spy();
    const draft = { format: 'formkeel-draft', version: 1, savedAt: 1, meta: [] };
    localStorage.setItem(
      'key',
      JSON.stringify({ ...draft, values: [{ path: ['home', 'country'], value: 'NO' }] }),
    );
    const Draft = () => void useDraft({ key: 'key' });
    const view = renderForm(
      { reinitialize: true },
      <>
        <Field name="home.country" onEdit={onEdit} />
        <Draft />
      </>,
    );
    expect(view.state().values.home.country).to.equal('NO');
    await view.run((form) => form.reset());
    view.update({ defaultValues });
    await view.run((form) => form.initialize({ home: { country: 'SE' } }));
    expect(onEdit.calls).to.eql([]);
    change('Country', 'DK');
    expect(onEdit.calls[0][1].previous).to.equal('SE');
  });

  it('stays the prop of a component in `as`', () => {
    const onEdit = spy();
    const Editor = (props) => (
      <input
        aria-label="Note"
        title={typeof props.onEdit}
        value={props.value}
        onChange={props.onChange}
      />
    );
    const { container } = renderForm({}, <Field name="note" as={Editor} onEdit={onEdit} />);
    change('Note', 'a');
    expect([container.querySelector('input').title, onEdit.calls]).to.eql(['function', []]);
  });

  it('is stopped, and named, if it sets itself off without end', async () => {
    const onError = spy();
    const { run } = renderForm(
      { onError },
      <Field name="n" onEdit={(n, { form }) => form.setValue('n', n + 1)} />,
    );
    await run((form) => form.setValue('n', 1));
    expect(onError.calls[0][0].message).to.contain('"onEdit" of "n" keeps setting itself off');
  });
});
