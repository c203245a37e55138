import { expect } from 'chai';
import { Field } from 'formkeel';
import { change, input, leave, renderForm } from '../../react/support/harness.js';

function setUp(options, props) {
  const view = renderForm(
    { showErrorsOn: 'change', ...options },
    <Field name="amount" label="Amount" {...props} />,
  );
  return {
    ...view,
    amount: () => view.state().values.amount,
    failing: () => view.state().issues.map(({ rule }) => rule),
  };
}

for (const [kind, props] of Object.entries({
  'a number input': { type: 'number' },
  'a text input declared as a Number': { rules: { type: Number } },
})) {
  describe(kind, () => {
    it('gives a number', async () => {
      const { user, amount } = setUp({}, props);
      await user.type(input('Amount'), '-12.05');
      expect(amount()).to.equal(-12.05);
    });

    it('gives undefined when emptied: not NaN, not 0', () => {
      const { amount } = setUp({ defaultValues: { amount: 5 } }, props);
      change('Amount', '');
      expect(amount()).to.equal(undefined);
      expect(input('Amount').value).to.equal('');
    });

    it('gives null when emptied, if it started so', () => {
      const { amount, state } = setUp({ defaultValues: { amount: null } }, props);
      change('Amount', '5');
      change('Amount', '');
      expect(amount()).to.equal(null);
      expect(state().isDirty).to.equal(false);
    });

    it('gives emptyValue when emptied, and stays empty to type in', () => {
      const { amount } = setUp({ defaultValues: { amount: 5 } }, { ...props, emptyValue: 0 });
      change('Amount', '');
      expect(amount()).to.equal(0);
      expect(input('Amount').value).to.equal('');
    });

    it('lets a real 0 satisfy required', () => {
      const { failing } = setUp({}, { ...props, required: true });
      change('Amount', '0');
      expect(failing()).to.eql([]);
      expect(input('Amount').value).to.equal('0');
      change('Amount', '');
      expect(failing()).to.eql(['required']);
    });

    it('keeps the text as typed through a re-render', () => {
      const { update, amount } = setUp({}, props);
      change('Amount', '01.50');
      update({}, <Field name="amount" label="Amount" {...props} />);
      expect(input('Amount').value).to.equal('01.50');
      expect(amount()).to.equal(1.5);
    });

    it('shows a number that is set from code over what was typed', async () => {
      const { run } = setUp({}, props);
      change('Amount', '1.50');
      await run((form) => form.setValue('amount', 2));
      expect(input('Amount').value).to.equal('2');
    });
  });
}

describe('numbers typed as text', () => {
  const schema = { amount: { type: Number, required: true } };

  it('keeps every step of typing a decimal', async () => {
    const { user } = setUp({ schema });
    await user.click(input('Amount'));
    for (const text of ['-', '-0', '-0.', '-0.0', '-0.05']) {
      await user.keyboard(text.at(-1));
      expect(input('Amount').value).to.equal(text);
    }
  });

  it('calls unreadable text a type error, keeps it and blocks submit', async () => {
    const { failing, amount, submit, submitted } = setUp({ schema });
    change('Amount', '12 apples');
    leave('Amount');
    await submit();
    expect(failing()).to.eql(['type']);
    expect(amount()).not.to.be.a('number');
    expect(input('Amount').value).to.equal('12 apples');
    expect(submitted).to.eql([]);
  });

  it('reads 0,5 as a half in a German form', () => {
    const { amount } = setUp({ schema, locale: 'de' });
    change('Amount', '0,5');
    expect(amount()).to.equal(0.5);
  });

  it('never reads 0,5 as five in an English form', () => {
    const { amount, failing } = setUp({ schema, locale: 'en' });
    change('Amount', '0,5');
    expect(amount()).not.to.be.a('number');
    expect(failing()).to.eql(['type']);
  });

  for (const [locale, text, number] of [
    ['en', '1,234.5', 1234.5],
    ['de', '1.234,5', 1234.5],
    ['fr', '1\u00a0234,5', 1234.5],
    ['en', ' 42\u00a0', 42],
    ['ja', '１２３', 123],
    ['ar', '١٢٣', 123],
  ]) {
    it(`reads ${JSON.stringify(text)} in ${locale}`, async () => {
      const { submit, submitted } = setUp({ schema, locale });
      change('Amount', text);
      await submit();
      expect(submitted).to.eql([{ amount: number }]);
    });
  }

  it('says how to write text that could mean two numbers', () => {
    const { state } = setUp({ schema, locale: 'en' });
    change('Amount', '1,23');
    expect(state().errors.amount).to.match(/\d\.\d/);
  });

  it('shows a default so that editing it is not misread', async () => {
    const { user, amount } = setUp({ schema, locale: 'de', defaultValues: { amount: 1.23 } });
    expect(input('Amount').value).to.equal('1,23');
    await user.type(input('Amount'), '4');
    expect(amount()).to.equal(1.234);
  });

  it('keeps the number, and shows it in the new way, when the language changes', () => {
    const { update, amount } = setUp({ schema, locale: 'de' });
    change('Amount', '1,234');
    leave('Amount');
    update({ locale: 'en' });
    expect(amount()).to.equal(1.234);
    expect(input('Amount').value).to.equal('1.234');
  });

  it('does not read a native number input’s value by the locale', () => {
    const { amount } = setUp({ locale: 'de', defaultValues: { amount: 0.5 } }, { type: 'number' });
    expect(input('Amount').value).to.equal('0.5');
    change('Amount', '1.234');
    expect(amount()).to.equal(1.234);
  });
});

describe('pasted text', () => {
  it('is judged as the person meant it, and stays as pasted', async () => {
    const { submit, submitted } = renderForm(
      { schema: { email: { email: true }, name: { alpha: true, maxLength: 4 } } },
      <>
        <Field name="email" label="Email" />
        <Field name="name" label="Name" />
      </>,
    );
    change('Email', '\u00a0ada@example.com ');
    change('Name', 'Rene\u0301');
    await submit();
    expect(submitted[0].email).to.equal('ada@example.com');
    expect(input('Email').value).to.equal('\u00a0ada@example.com ');
  });

  it('does not satisfy required with a no-break space', () => {
    const { failing } = setUp({}, { required: true });
    change('Amount', '\u00a0');
    expect(failing()).to.eql(['required']);
  });
});
