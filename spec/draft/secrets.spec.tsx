import { act, render } from '@testing-library/react';
import { expect } from 'chai';
import { Field, FieldArray, Form, useFormContext } from 'formkeel';
import { forwardRef, version } from 'react';
import { TextInput } from 'react-native-web';
import { open, stored, storedValues, type } from './support/page.js';

function Hooked({ children }) {
  return useFormContext().hook('entry')(children);
}

function Plain(props) {
  const { changeHandler } = useFormContext();
  return <input name="entry" aria-label="Entry" onChange={changeHandler} {...props} />;
}

function SetFromCode(props) {
  const { setValue } = useFormContext();
  const onChange = (event) => setValue('entry', event.target.value);
  return <input id="entry" aria-label="Entry" onChange={onChange} {...props} />;
}

const Wrapped = forwardRef(({ onChange, hint }, ref) => (
  <div ref={ref}>
    <input aria-label="Entry" onChange={onChange} {...hint} />
  </div>
));

function WithoutRef({ name, onChange, hint }) {
  return <input aria-label="Entry" name={name} onChange={onChange} {...hint} />;
}

/** Each draws an input whose name gives nothing away. */
const INPUTS = {
  'a Field': (props) => <Field name="entry" label="Entry" {...props} />,
  getInputProps: (props) => (
    <Field name="entry">
      {(field) => <input aria-label="Entry" {...field.getInputProps(props)} />}
    </Field>
  ),
  'an attribute after the spread': (props) => (
    <Field name="entry">
      {(field) => <input aria-label="Entry" {...field.getInputProps()} {...props} />}
    </Field>
  ),
  'a hooked input': (props) => (
    <Hooked>
      <input aria-label="Entry" {...props} />
    </Hooked>
  ),
  'a widget whose ref is its wrapper': (props) => (
    <Hooked>
      <Wrapped hint={props} />
    </Hooked>
  ),
  'a widget with no ref': (props) => (
    <Hooked>
      <WithoutRef hint={props} />
    </Hooked>
  ),
  'a plain input': (props) => <Plain {...props} />,
  'an input that calls setValue': (props) => <SetFromCode {...props} />,
};

describe('secrets in a draft', () => {
  for (const [kind, draw] of Object.entries(INPUTS)) {
    describe(`with ${kind}`, () => {
      it('stores ordinary text', () => {
        open({}, draw({ autoComplete: 'shipping street-address' }));
        type('Entry', 'Harbour Road');
        expect(stored()).to.contain('Harbour Road');
      });

      it('does not store a password, even once its input has gone', () => {
        const page = open();
        page.update({}, draw({ type: 'password' }));
        type('Entry', 'hunter2');
        page.update({}, null);
        expect(page.values()).to.eql({ entry: 'hunter2' });
        expect(stored()).to.equal(null);
      });

      it('does not store a password that was switched to text before it was typed', async () => {
        const page = open();
        await act(async () => page.update({}, draw({ type: 'password' })));
        await act(async () => page.update({}, draw({ type: 'text' })));
        type('Entry', 'hunter2');
        expect(stored()).to.equal(null);
      });

      it('does not store a one-time code', () => {
        open({}, draw({ autoComplete: 'one-time-code' }));
        type('Entry', '123456');
        expect(stored()).to.equal(null);
      });
    });
  }

  for (const autoComplete of ['new-password', 'billing cc-number', 'cc-csc', 'cc-exp-year']) {
    it(`does not store an input with autocomplete="${autoComplete}"`, () => {
      open({}, INPUTS['a Field']({ autoComplete }));
      type('Entry', '2030');
      expect(stored()).to.equal(null);
    });
  }

  // This release of react-native-web takes refs as React 19 passes them.
  if (version.startsWith('19')) {
    it("does not store React Native's secureTextEntry on the web", () => {
      const draw = (field) => (
        <TextInput aria-label="Entry" {...field.getTextInputProps()} secureTextEntry />
      );
      open({}, <Field name="entry">{draw}</Field>);
      type('Entry', 'hunter2');
      expect(stored()).to.equal(null);
    });
  }

  it('keeps the answers beside a password when they are keyed by number', () => {
    const page = open(
      {},
      <>
        <Field name="answers.101" label="Secret" type="password" />
        <Field name="answers.102" label="Town" />
      </>,
    );
    type('Secret', 'hunter2');
    type('Town', 'Bath');
    expect(page.reload().values()).to.eql({ answers: { 102: 'Bath' } });
  });

  it('purges a field that turns out to be a password', () => {
    const page = open({}, INPUTS['a Field']({ type: 'text' }));
    type('Entry', 'hunter2');
    expect(stored()).to.contain('hunter2');
    page.update({}, INPUTS['a Field']({ type: 'password' }));
    expect(stored()).to.equal(null);
  });

  it('is not put off by a password of the same name in another form', () => {
    render(<Form>{INPUTS['a Field']({ type: 'password', label: 'Other' })}</Form>);
    render(
      <form>
        <input name="entry" type="password" />
      </form>,
    );
    open({}, INPUTS['a Field']());
    type('Entry', 'Harbour Road');
    expect(stored()).to.contain('Harbour Road');
  });

  it('keeps rows without their passwords, also those that moved or were never drawn', async () => {
    const firstRow = (
      <FieldArray name="users">{() => <Field name="0.entry" type="password" />}</FieldArray>
    );
    const page = open({ defaultValues: { users: [{ name: '', entry: '' }] } }, firstRow);
    await page.set({ 'users.0': { name: 'Ada', entry: 'hunter2' } });
    await page.set({ users: [{ name: 'Bo', entry: 'hunter3' }, ...page.values().users] });
    expect(stored()).not.to.contain('hunter');
    expect(page.reload().values().users).to.eql([
      { name: 'Bo', entry: '' },
      { name: 'Ada', entry: '' },
    ]);
  });

  it('does not store files, alone, in a list or in a row', async () => {
    const file = new File(['abc'], 'passport.png');
    const page = open();
    await page.set({ photo: file, photos: [file], rows: [{ title: 'Me', file }] });
    expect(storedValues()).to.eql([{ path: ['rows'], value: ['list', { title: 'Me' }] }]);
  });

  it('does not store a secret in meta', async () => {
    await open().run((form) => form.setMeta({ step: 1, accessToken: 'abc' }));
    expect(JSON.parse(stored()).meta).to.eql([{ path: ['step'], value: 1 }]);
  });

  async function storedNames(entries) {
    await open().set(Object.fromEntries(entries));
    return storedValues().map(({ path }) => path.join('.'));
  }

  it('knows a secret by its name', async () => {
    const names = `password confirmPassword new_password newpassword PASSWORD2 passwd pwd pass
      confirmPass passphrase passcode pin newPIN pinCode otp otpCode totp oneTimeCode smsCode
      verificationCode twoFactorCode 2faCode cvv CVC2 securityCode cardNumber card_no ccNum
      card.number card.expiry creditCard clientSecret apiKey APIKey accessToken ssn
      passwords.current login.pass digits.otp.0`.split(/\s+/);
    expect(await storedNames(names.map((name) => [name, '1234']))).to.eql([]);
  });

  it('keeps the fields whose names only resemble one', async () => {
    const names = `shipping passenger passengers.lead passport compass bypass boardingPass passRate
      opinion spinner pinned mapPin pincode hotpot footprint secretary secretSanta maxTokens
      discardNote cardholder card.name creditCard.name postalCode countryCode promoCode code number
      phoneNumber accNumber cc author.code keyword sofaCode`.split(/\s+/);
    const kept = await storedNames(names.map((name) => [name, '1234']));
    expect(kept).to.have.members(names);
  });

  it('keeps a tick box whatever it is called', async () => {
    expect(await storedNames([['rememberPassword', true]])).to.eql(['rememberPassword']);
  });

  it('knows a card number by its digits', async () => {
    const cards = [
      '4242424242424242',
      '5555 5555 5555 4444',
      '3782-822463-10005',
      4111111111111111,
    ];
    cards.push('6011111111111117', '30569309025904', '４２４２４２４２４２４２４２４２');
    expect(await storedNames(cards.map((card, index) => [`a${index}`, card]))).to.eql([]);
  });

  it('keeps other long numbers as they are', async () => {
    const numbers = {
      mistyped: '4242424242424241',
      timestamp: 1790000000006,
      barcode: '4006381333932',
      phone: '+49 30 1234567890',
      imei: '356938035643809',
      iban: 'DE89 4242 4242 4242 4242 00',
    };
    const page = open();
    await page.set(numbers);
    expect(page.reload().values()).to.eql(numbers);
  });

  it('keeps a message, with the card number in it masked', async () => {
    const page = open();
    await page.set({ message: 'Order 1234567890123456 was paid with 4242 4242 4242 4242 12/30.' });
    expect(page.reload().values().message).to.equal(
      'Order 1234567890123456 was paid with •••••• 12/30.',
    );
  });
});
