import { expect } from 'chai';
import { Field } from 'formkeel';
import { change, input, isShown, leave, renderForm, textOf } from '../../react/support/harness.js';
import { spy } from '../../react/support/spy.js';
import { nextTask, remote } from '../../react/support/time.js';

const fields = (
  <>
    <Field name="user" label="User" />
    <Field name="team" label="Team" />
  </>
);

async function enter(label, text) {
  change(label, text);
  await nextTask();
}

describe('async checks', () => {
  const setUp = (schema, options) =>
    renderForm({ schema, showErrorsOn: 'change', ...options }, fields);

  it('counts only the answer for the current value, when the old one comes last', async () => {
    const free = remote();
    const { state } = setUp({ user: { free } });
    await enter('User', 'ada');
    await enter('User', 'eve');
    expect(free.calls.map(({ context }) => context.signal.aborted)).to.eql([true, false]);
    await free.calls[1].answer(true);
    await free.calls[0].answer('Taken');
    expect(state()).to.deep.include({ errors: {}, isValid: true, isValidating: false });
  });

  it('stays pending when the old answer comes first', async () => {
    const free = remote();
    const { state } = setUp({ user: { free } });
    await enter('User', 'ada');
    await enter('User', 'eve');
    await free.calls[0].answer(true);
    expect(state()).to.include({ isValid: false, isValidating: true });
    await free.calls[1].answer('Taken');
    expect(state()).to.deep.include({ errors: { user: 'Taken' }, isValidating: false });
  });

  it('drops the answer for a value that has since been emptied', async () => {
    const free = remote();
    const { state } = setUp({ user: { free } });
    await enter('User', 'ada');
    await enter('User', '');
    expect(state().isValidating).to.equal(false);
    await free.last().answer('Taken');
    expect(state().errors).to.eql({});
  });

  it('does not report the rejection of an aborted request', async () => {
    const [free, onError] = [remote(), spy()];
    setUp({ user: { free } }, { onError });
    await enter('User', 'ada');
    await enter('User', 'eve');
    await free.calls[0].fail(new Error('Aborted'));
    expect(onError.calls).to.eql([]);
  });

  it('settles one field while another hangs, and does not ask the hanging one again', async () => {
    const [free, exists] = [remote(), remote()];
    const { state } = setUp({
      user: { free },
      team: { minLength: { value: 2, message: 'Short' }, exists },
    });
    await enter('User', 'ada');
    change('Team', 'a');
    expect(isShown('Short')).to.equal(true);
    await enter('Team', 'ab');
    await exists.last().answer('No such team');
    expect(state()).to.deep.include({ errors: { team: 'No such team' }, isValidating: true });
    expect(free.asked()).to.eql(['ada']);
  });

  it('shows a quick rule’s answer while a slow one on the same field is out', async () => {
    const [slow, quick] = [remote(), remote()];
    const { state } = setUp({ user: { slow, quick } });
    await enter('User', 'ada');
    await quick.last().answer('Reserved');
    expect(state()).to.deep.include({ errors: { user: 'Reserved' }, isValidating: true });
  });

  it('gives the field a busy flag for a spinner', async () => {
    const free = remote();
    renderForm(
      {},
      <Field name="user" rules={{ free }}>
        {({ getInputProps, isValidating, isValid }) => (
          <>
            <input aria-label="User" {...getInputProps()} />
            <p data-testid="flags">{`busy ${isValidating}, valid ${isValid}`}</p>
          </>
        )}
      </Field>,
    );
    await enter('User', 'ada');
    expect(textOf('flags')).to.equal('busy true, valid false');
    await free.last().answer(true);
    expect(textOf('flags')).to.equal('busy false, valid true');
  });

  it('never shows as pending when the answer comes within the same task', async () => {
    const { history, state } = setUp({ user: { free: async (name) => name !== 'ada' || 'Taken' } });
    await enter('User', 'ada');
    expect(state().errors).to.eql({ user: 'Taken' });
    expect(history.some(({ isValidating }) => isValidating)).to.equal(false);
  });

  it('reuses an answer on blur and submit instead of asking again', async () => {
    const free = remote();
    const { submit, submitted } = setUp({ user: { free } });
    await enter('User', 'ada');
    await free.last().answer(true);
    leave('User');
    await submit();
    expect(free.asked()).to.eql(['ada']);
    expect(submitted).to.have.length(1);
  });

  it('lets a rule skip the starting value', async () => {
    const server = remote();
    const { submit, submitted } = setUp(
      { user: { free: (name, { initial }) => name === initial || server(name) } },
      { defaultValues: { user: 'ada' } },
    );
    await submit();
    await enter('User', 'eve');
    expect(submitted).to.have.length(1);
    expect(server.asked()).to.eql(['eve']);
  });

  it('runs again when a value that it read after an await changes', async () => {
    const member = async (user, { values }) => {
      await Promise.resolve();
      return values.team === 'red' || 'Not in that team';
    };
    const { state } = setUp({ user: { member } });
    await enter('User', 'ada');
    expect(state().errors).to.eql({ user: 'Not in that team' });
    await enter('Team', 'red');
    expect(state().errors).to.eql({});
  });

  it('aborts a check when its field unmounts', async () => {
    const free = remote();
    const { update, state } = renderForm({}, <Field name="user" label="User" rules={{ free }} />);
    await enter('User', 'ada');
    update({}, null);
    await nextTask();
    expect(free.last().context.signal.aborted).to.equal(true);
    expect(state()).to.include({ isValidating: false, isValid: true });
  });

  it('aborts a check when the form unmounts', async () => {
    const free = remote();
    const { unmount } = setUp({ user: { free } });
    await enter('User', 'ada');
    unmount();
    await nextTask();
    expect(free.last().context.signal.aborted).to.equal(true);
  });

  it('finishes a check of the starting value that began at mount', async () => {
    const free = remote();
    const { state } = setUp({ user: { free } }, { defaultValues: { user: 'ada' } });
    await nextTask();
    expect(state()).to.include({ isValidating: true, isValid: false });
    await free.last().answer(true);
    expect(state()).to.include({ isValidating: false, isValid: true });
  });
});

describe('submitting while a check is out', () => {
  it('waits for the answer', async () => {
    const free = remote();
    const { submit, submitted, state } = renderForm({ schema: { user: { free } } }, fields);
    await enter('User', 'ada');
    await submit();
    expect(submitted).to.eql([]);
    expect(state().isSubmitting).to.equal(true);
    await free.last().answer(true);
    expect(submitted).to.eql([{ user: 'ada' }]);
  });

  it('checks a name that was changed just before Enter, without the debounce', async () => {
    const free = remote();
    const { user, submitted } = renderForm(
      { schema: { user: { free, debounce: 60_000 } } },
      fields,
    );
    await user.type(input('User'), 'ada{Tab}');
    await free.last().answer(true);
    await user.type(input('User'), 'm{Enter}');
    expect(free.asked()).to.eql(['ada', 'adam']);
    await free.last().answer('Taken');
    expect(submitted).to.eql([]);
    expect(isShown('Taken')).to.equal(true);
  });

  it('never hands over a value that was edited during the wait unchecked', async () => {
    const free = remote();
    const { submit, submitted } = renderForm(
      { schema: { user: { free, debounce: 60_000 } } },
      fields,
    );
    await enter('User', 'ada');
    await submit();
    await enter('User', 'eve');
    await free.calls[0].answer(true);
    expect(submitted).to.eql([]);
    await free.last().answer(true);
    expect(free.asked()).to.eql(['ada', 'eve']);
    expect(submitted).to.eql([{ user: 'eve' }]);
  });

  it('fails when another field is made invalid during the wait', async () => {
    const free = remote();
    const { submit, submitted, state } = renderForm(
      { schema: { user: { free }, team: { required: true } }, defaultValues: { team: 'red' } },
      fields,
    );
    await enter('User', 'ada');
    await submit();
    await enter('Team', '');
    await free.last().answer(true);
    expect(submitted).to.eql([]);
    expect(state().isSubmitting).to.equal(false);
  });

  it('reports a rule that throws, counts nothing as passed and asks again on the next submit', async () => {
    const [free, onError, offline] = [remote(), spy(), new Error('Offline')];
    const { submit, submitted, state } = renderForm(
      { schema: { user: { free } }, onError },
      fields,
    );
    await enter('User', 'ada');
    await submit();
    await free.last().fail(offline);
    expect(onError.calls.map(([error]) => error)).to.eql([offline]);
    expect(state()).to.include({ isSubmitting: false, isValidating: false, isValid: false });
    expect(state().errors.user).to.match(/could not be checked/);
    await submit();
    await free.last().answer(true);
    expect(submitted).to.eql([{ user: 'ada' }]);
  });
});
