import { expect } from 'chai';
import { ErrorSummary, Field } from 'formkeel';
import { de, ja } from 'formkeel/locales';
import { change, descriptionOf, input, isShown, renderForm } from '../../react/support/harness.js';
import { spy } from '../../react/support/spy.js';
import { nextTask, remote } from '../../react/support/time.js';

describe('changing the language', () => {
  const field = <Field name="code" label="Code" />;
  const message = { byLocale: { en: 'Wrong', fr: 'Faux' } };

  it('rewords built-in messages on screen with a pack', () => {
    const { update, state } = renderForm(
      { showErrorsOn: 'mount', schema: { code: { required: true } } },
      field,
    );
    const english = descriptionOf(input('Code'));
    update({ locale: ja });
    expect(descriptionOf(input('Code')))
      .to.match(/\p{Script=Hiragana}/u)
      .and.equal(state().errors.code);
    update({ locale: de });
    expect(descriptionOf(input('Code')))
      .to.contain('Code')
      .and.not.equal(english);
    update({ locale: undefined });
    expect(descriptionOf(input('Code'))).to.equal(english);
  });

  it('picks from a map by language, falling back to the base language and then English', () => {
    const { update } = renderForm(
      { showErrorsOn: 'mount', locale: 'fr-CA', schema: { code: { required: { message } } } },
      field,
    );
    expect(isShown('Faux')).to.equal(true);
    update({ locale: 'sv' });
    expect(isShown('Wrong')).to.equal(true);
  });

  it('runs no rule', async () => {
    const [local, server] = [spy(() => false), remote()];
    const { update, state } = renderForm(
      { showErrorsOn: 'change', schema: { code: { local, message }, name: { server, message } } },
      <>
        {field}
        <Field name="name" label="Name" />
      </>,
    );
    change('Code', 'x');
    change('Name', 'x');
    await nextTask();
    await server.last().answer(false);
    update({ locale: 'fr' });
    await nextTask();
    expect(state().errors).to.eql({ code: 'Faux', name: 'Faux' });
    expect([local.calls.length, server.calls.length]).to.eql([1, 1]);
  });

  it('rewords warnings and the summary too', async () => {
    const schema = {
      code: { required: { message } },
      name: { warn: { minLength: { value: 3, message } } },
    };
    const { update, submit, state } = renderForm(
      { schema, defaultValues: { name: 'x' } },
      <ErrorSummary />,
    );
    await submit();
    update({ locale: 'fr' });
    expect(isShown('Faux')).to.equal(true);
    expect(state().warnings).to.eql({ name: 'Faux' });
  });
});
