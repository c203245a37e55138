import { ErrorSummary, Field, Form } from 'formkeel';
import { FormInspector } from 'formkeel/inspector';
import { createRoot } from 'react-dom/client';

const extras = Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`q${index}`, index]));
const defaultValues = {
  email: 'ada@',
  password: 'hunter2',
  confirmation: '',
  website: `http://example.com/${'a-long-address'.repeat(5)}`,
  company: { isRegistered: true, vat: '' },
  items: [{ name: 'Rope', quantity: 12 }],
  extras,
};
const schema = {
  email: { required: true, email: true },
  confirmation: { match: 'password' },
  website: { warn: { startsWith: 'https' } },
  'company.vat': { when: ({ parent }) => parent.isRegistered, required: true },
  'items.*.quantity': { inStock: (quantity, { meta }) => quantity <= meta.stock },
};

Object.assign(document.documentElement.style, { colorScheme: 'light dark', background: 'Canvas' });
createRoot(document.getElementById('root')).render(
  <Form {...{ defaultValues, schema }} meta={{ stock: 20 }} onSubmit={() => {}}>
    <h1>Order</h1>
    <ErrorSummary />
    <Field name="email" label="Email" />
    <Field name="password" label="Password" type="password" />
    <button>Send</button>
    <FormInspector />
  </Form>,
);
