import { expect } from 'chai';
import { Field, FieldGroup, Form } from 'formkeel';
import { createPortal } from 'react-dom';
import { button, change, input, renderForm } from '../react/support/harness.js';
import { spy } from '../react/support/spy.js';

const inDialog = (content) => createPortal(content, document.body);

describe('a form in a dialog opened from another form', () => {
  function setUp() {
    const onSubmit = spy();
    const view = renderForm(
      {},
      <FieldGroup name="order">
        <Field name="note" label="Note" />
        {inDialog(
          <Form onSubmit={onSubmit}>
            <Field name="city" label="City" />
            <button>Add</button>
            <button type="reset">Undo</button>
          </Form>,
        )}
      </FieldGroup>,
    );
    change('Note', 'Hi');
    change('City', 'Oslo');
    return { ...view, onSubmit };
  }

  it('submits alone, with names from its own root', async () => {
    const { user, onSubmit, state } = setUp();
    await user.click(button('Add'));
    expect(onSubmit.calls.map(([values]) => values)).to.eql([{ city: 'Oslo' }]);
    expect(state()).to.deep.include({ submitCount: 0, values: { order: { note: 'Hi' } } });
  });

  it('resets alone', async () => {
    const { user } = setUp();
    await user.click(button('Undo'));
    expect([input('Note').value, input('City').value]).to.eql(['Hi', '']);
  });

  it('keeps its inputs from a changeHandler on the outer form', async () => {
    const { user, state } = renderForm({}, ({ changeHandler, blurHandler }) => (
      <div onChange={changeHandler} onBlur={blurHandler}>
        {inDialog(
          <Form>
            <Field name="city" label="City" />
          </Form>,
        )}
      </div>
    ));
    await user.type(input('City'), 'Oslo{Tab}');
    expect(state()).to.deep.include({ values: {}, touches: {} });
  });

  it('does not trouble the outer form when it is a plain form', async () => {
    const { user, state } = renderForm(
      {},
      <>
        <Field name="note" label="Note" />
        {inDialog(
          <form onSubmit={(event) => event.preventDefault()}>
            <button>Add</button>
            <button type="reset">Undo</button>
          </form>,
        )}
      </>,
    );
    change('Note', 'Hi');
    await user.click(button('Add'));
    await user.click(button('Undo'));
    expect(state()).to.deep.include({ submitCount: 0, values: { note: 'Hi' } });
  });
});

describe('a field in a portal', () => {
  it('is validated, submitted and reset with its form', async () => {
    const { user, submit, submitted } = renderForm(
      {},
      <FieldGroup name="address">
        {inDialog(<Field name="city" label="City" required />)}
      </FieldGroup>,
    );
    await submit();
    change('City', 'Oslo');
    await submit();
    expect(submitted).to.eql([{ address: { city: 'Oslo' } }]);
    await user.click(button('Reset'));
    expect(input('City').value).to.equal('');
  });
});
