import { act, fireEvent } from '@testing-library/react';
import { expect } from 'chai';
import { Field } from 'formkeel';
import { captureConsole } from '../../support/console.js';
import { button, change, input, renderForm, required } from '../../react/support/harness.js';
import { spy } from '../../react/support/spy.js';
import { nextTask, remote } from '../../react/support/time.js';

const field = <Field name="name" label="Name" />;
const schema = { name: required('Name?') };
const defaultValues = { name: 'Ada' };

describe('submitting', () => {
  it('gives onSubmit the output, the form and the button that was pressed', async () => {
    const onSubmit = spy();
    const { user, form } = renderForm(
      { schema: { name: { trim: true } }, onSubmit },
      <>
        {field}
        <button>Publish</button>
      </>,
    );
    change('Name', ' Ada ');
    await user.click(button('Publish'));
    const [values, given, submitter] = onSubmit.calls[0];
    expect(values).to.eql({ name: 'Ada' });
    expect(given.setErrors).to.equal(form().setErrors);
    expect(submitter).to.equal(button('Publish'));
    expect(input('Name').value).to.equal(' Ada ');
  });

  it('calls onInvalid, and not onSubmit, when a rule fails', async () => {
    const onInvalid = spy();
    const { submit, submitted, state, form } = renderForm({ schema, onInvalid }, field);
    await submit();
    expect(submitted).to.eql([]);
    expect(onInvalid.calls).to.have.length(1);
    expect(onInvalid.calls[0][0]).to.eql({ name: 'Name?' });
    expect(onInvalid.calls[0][1].reset).to.equal(form().reset);
    expect(state()).to.include({ submitCount: 1, isSubmitted: false, isSubmitting: false });
  });

  it('stops the browser from leaving the page', async () => {
    renderForm({}, field);
    expect(fireEvent.submit(input('Name').form)).to.equal(false);
    await nextTask();
  });

  it('resolves submit() to whether it succeeded, with the handlers given to it', async () => {
    const handlers = { onSubmit: spy(), onInvalid: spy() };
    const { run, submitted } = renderForm({ schema }, field);
    expect(await run((form) => form.submit(handlers))).to.equal(false);
    change('Name', 'Ada');
    expect(await run((form) => form.submit(handlers))).to.equal(true);
    expect([handlers.onInvalid.calls.length, handlers.onSubmit.calls.length]).to.eql([1, 1]);
    expect(submitted).to.eql([]);
  });

  it('submits a value that was set in the same handler', async () => {
    const { run, submitted } = renderForm({ schema }, field);
    await run((form) => {
      form.setValue('name', 'Eve');
      return form.submit();
    });
    expect(submitted).to.eql([{ name: 'Eve' }]);
  });

  it('is busy until the promise of onSubmit settles', async () => {
    const onSubmit = remote();
    const { submit, state } = renderForm({ defaultValues, onSubmit }, field);
    await submit();
    expect(state()).to.include({ isSubmitting: true, isSubmitted: false });
    await onSubmit.last().answer();
    expect(state()).to.include({ isSubmitting: false, isSubmitted: true, submitCount: 1 });
  });

  it('says whether the last submit succeeded', async () => {
    const { submit, state } = renderForm({ defaultValues, schema }, field);
    await submit();
    change('Name', '');
    await submit();
    expect(state()).to.include({ isSubmitted: false, submitCount: 2 });
  });

  it('calls onSubmit once for a double click', async () => {
    const onSubmit = remote();
    const { user } = renderForm({ defaultValues, onSubmit }, field);
    await user.dblClick(button('Submit'));
    await onSubmit.last().answer();
    expect(onSubmit.calls).to.have.length(1);
  });

  it('calls even a handler that is done at once only once for a double click', async () => {
    const { user, submitted } = renderForm({ defaultValues }, field);
    await user.dblClick(button('Submit'));
    expect(submitted).to.have.length(1);
  });

  it('calls onSubmit once while Enter is held down', async () => {
    const onSubmit = remote();
    const { user } = renderForm({ defaultValues, onSubmit }, field);
    await user.type(input('Name'), '{Enter>5/}');
    await onSubmit.last().answer();
    expect(onSubmit.calls).to.have.length(1);
  });

  it('stays dirty for what was typed while saving', async () => {
    const onSubmit = remote();
    const { submit, state } = renderForm({ defaultValues, onSubmit }, field);
    change('Name', 'Eve');
    await submit();
    change('Name', 'Evelyn');
    await onSubmit.last().answer();
    expect(onSubmit.asked()).to.eql([{ name: 'Eve' }]);
    expect(input('Name').value).to.equal('Evelyn');
    expect(state().isDirty).to.equal(true);
  });

  it('is not dirty after a submit whose output differs from the text', async () => {
    const { submit, state } = renderForm({ schema: { name: { trim: true } } }, field);
    change('Name', ' Ada ');
    await submit();
    expect(state().isDirty).to.equal(false);
  });

  it('holds the busy state by hand, past the end of the handler', async () => {
    const { submit, state, run } = renderForm(
      { onSubmit: (values, form) => form.setIsSubmitting(true) },
      field,
    );
    await submit();
    expect(state().isSubmitting).to.equal(true);
    await run((form) => form.setIsSubmitting(false));
    expect(state().isSubmitting).to.equal(false);
  });

  it('lets a save finish after the form has gone', async () => {
    const onSubmit = remote();
    const { form, unmount } = renderForm({ defaultValues, onSubmit }, field);
    const { submit } = form();
    let outcome;
    await act(async () => {
      outcome = submit();
    });
    unmount();
    await onSubmit.last().answer();
    expect(await outcome).to.equal(true);
  });
});

describe('a submit handler that fails', () => {
  it('ends the busy state, reports the exception and lets a retry work', async () => {
    const [onSubmit, onError, offline] = [remote(), spy(), new Error('Offline')];
    const { submit, state } = renderForm({ onSubmit, onError }, field);
    change('Name', 'Ada');
    await submit();
    await onSubmit.last().fail(offline);
    expect(state()).to.include({
      isSubmitting: false,
      isSubmitted: false,
      isDirty: true,
      submitError: offline,
    });
    expect(onError.calls.map(([error]) => error)).to.eql([offline]);
    await submit();
    await onSubmit.last().answer();
    expect(state()).to.include({ isSubmitted: true, submitError: undefined });
  });

  it('never rejects submit(), whichever handler throws', async () => {
    const onError = spy();
    const broken = () => {
      throw new Error('Broken');
    };
    const { run, state } = renderForm(
      { schema, onSubmit: broken, onInvalid: broken, onError },
      field,
    );
    expect(await run((form) => form.submit())).to.equal(false);
    change('Name', 'Ada');
    expect(await run((form) => form.submit())).to.equal(false);
    expect(onError.calls).to.have.length(2);
    expect(state().isSubmitting).to.equal(false);
  });

  it('reports to the console when there is no onError', async () => {
    const offline = new Error('Offline');
    const { submit } = renderForm({ onSubmit: () => Promise.reject(offline) }, field);
    const logged = captureConsole();
    await submit();
    expect(logged.join()).to.contain('Offline');
  });

  it('counts as failed when it calls setErrors', async () => {
    const { run, state } = renderForm(
      { onSubmit: (values, form) => form.setErrors({ name: 'Taken' }) },
      field,
    );
    change('Name', 'Ada');
    expect(await run((form) => form.submit())).to.equal(false);
    expect(state()).to.deep.include({
      isSubmitted: false,
      isDirty: true,
      errors: { name: 'Taken' },
    });
  });
});
