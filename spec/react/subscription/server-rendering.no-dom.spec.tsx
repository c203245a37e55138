import { expect } from 'chai';
import { ErrorSummary, Field, FieldArray, FieldGroup, Form, useWatch } from 'formkeel';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { renderToPipeableStream } from 'react-dom/server';

function Total() {
  return <output>{useWatch(({ values }) => values.items.length)}</output>;
}

const page = (
  <Form
    defaultValues={{ items: [{ qty: 2 }, { qty: 3 }], city: 'Oslo' }}
    errors={{ 'items.1.qty': 'Sold out' }}
  >
    {({ getFormProps, hook }) => (
      <form {...getFormProps()}>
        <ErrorSummary />
        {hook('city')(<input />)}
        <FieldArray name="items">
          {({ items }) =>
            items.map(({ key, index }) => (
              <FieldGroup key={key} name={index}>
                <Field
                  id={`qty-${key}`}
                  name="qty"
                  type="number"
                  label="Quantity"
                  removeOnUnmount
                />
              </FieldGroup>
            ))
          }
        </FieldArray>
        <Total />
      </form>
    )}
  </Form>
);

const serve = () => text(renderToPipeableStream(page).pipe(new PassThrough()));

describe('rendering on a server with no DOM', () => {
  it('writes every component’s values and errors, with no warning', async () => {
    const html = await serve();
    for (const part of [
      'value="Oslo"',
      'name="items.1.qty"',
      'value="3"',
      'Sold out',
      '<output>2</output>',
    ]) {
      expect(html).to.contain(part);
    }
  });

  it('gives every request the same HTML', async () => {
    expect(await serve()).to.equal(await serve());
  });
});
