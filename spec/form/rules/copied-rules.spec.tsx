import { configure, render } from '@testing-library/react';
import { expect } from 'chai';
import { Field, Form } from 'formkeel';
import { captureConsole } from '../../support/console.js';
import { change, renderForm } from '../../react/support/harness.js';

describe("copy in a field's rules", () => {
  const copier = <Field key="work" name="work" label="Work" rules={{ copy: 'home' }} />;
  const original = (minLength) => <Field key="home" name="home" rules={{ minLength }} />;

  it("takes the rules from the form's schema", () => {
    const { state } = renderForm({ schema: { home: { minLength: 3 } } }, copier);
    change('Work', 'ab');
    expect(state().isValid).to.equal(false);
  });

  it('follows the rules of another field, and keeps them when that one goes', () => {
    const { state, update } = renderForm({}, [copier, original(2)]);
    change('Work', 'ab');
    expect(state().isValid).to.equal(true);
    update({}, [copier, original(3)]);
    expect(state().isValid).to.equal(false);
    update({}, [copier]);
    expect(state().isValid).to.equal(false);
  });

  it('names a target that does not exist', () => {
    captureConsole();
    // StrictMode would have it thrown twice, in one AggregateError.
    configure({ reactStrictMode: false });
    expect(() => render(<Form>{copier}</Form>)).to.throw('"work" copies "home"');
  });
});
