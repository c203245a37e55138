import { queryObjects } from 'node:v8';
import { expect } from 'chai';
import { createRef, useImperativeHandle } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createForm, Field, FieldArray, FieldGroup, Form } from 'formkeel';
import { fakeClock } from '../support/clock.js';
import { captureConsole } from '../support/console.js';

const CYCLES = Number(process.env.LEAK_CYCLES ?? 300);
const nothing = () => null;
const turn = () => new Promise((resolve) => setImmediate(resolve));

describe('adding and removing rows and fields', () => {
  it(`leaves no node, listener, timer or check behind (${CYCLES} cycles)`, async function () {
    this.timeout(0);
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    captureConsole(/ExperimentalWarning: v8.queryObjects/);
    const clock = fakeClock();
    const count = { started: 0, aborted: 0 };
    const hanging = (value, { values, meta, signal }) => {
      count.started++;
      signal.addEventListener('abort', () => count.aborted++);
      return new Promise(() => [values.currency, meta.role]);
    };
    const rules = { hanging };
    const form = createForm({
      defaultValues: { currency: 'EUR', rows: [] },
      schema: { 'rows.*.sku': { hanging }, 'rows.*.note': { debounce: 500, hanging } },
      errorDelay: 500,
    });
    const list = createRef();
    const root = createRoot(document.createElement('div'));
    const show = (extra) =>
      root.render(
        <Form form={form}>
          <FieldArray name="rows">{(array) => <Rows array={array} handle={list} />}</FieldArray>
          {extra && (
            <Field key={extra} name={extra} rules={rules} defaultValue="x" removeOnUnmount>
              {nothing}
            </Field>
          )}
        </Form>,
      );

    async function cycle(from, to) {
      for (let n = from; n < to; n++) {
        flushSync(() => {
          list.current.append({ sku: `sku ${n}` });
          show(`extra${n}`);
        });
        flushSync(() => {
          form.setValue('rows.0.note', 'Gift', { touch: true });
          form.setErrors({ 'rows.0.sku': 'Sold out' });
        });
        flushSync(() => {
          list.current.remove(0);
          show();
        });
        await turn();
      }
      clock.advanceTimers(0);
      await turn();
    }

    flushSync(show);
    await cycle(0, 100);
    // Nodes, listeners and closures are all objects, so any one kept per cycle shows in this count.
    const before = queryObjects(Object, { format: 'count' });
    await cycle(100, 100 + CYCLES);
    expect(queryObjects(Object, { format: 'count' }) - before).to.be.below(CYCLES / 2);
    expect(clock.countTimers()).to.equal(0);
    expect(count.started).to.be.at.least(CYCLES * 2);
    expect(count.aborted).to.equal(count.started);
    expect(form.getState()).to.deep.include({
      values: { currency: 'EUR', rows: [] },
      errors: {},
      touches: {},
      isValidating: false,
    });

    const { started } = count;
    form.setValue('currency', 'NOK');
    form.setMeta({ role: 'admin' });
    await turn();
    expect(count.started).to.equal(started);

    form.reset();
    expect(Object.keys(form.getFieldsValue())).to.eql(['currency', 'rows']);
    root.unmount();
  });
});

function Rows({ array, handle }) {
  useImperativeHandle(handle, () => array);
  return array.items.map(({ key, index }) => (
    <FieldGroup key={key} name={index}>
      <Field name="sku">{({ error }) => error}</Field>
    </FieldGroup>
  ));
}
