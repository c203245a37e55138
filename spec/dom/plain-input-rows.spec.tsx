import { act, fireEvent, screen } from '@testing-library/react';
import { expect } from 'chai';
import { FieldArray } from 'formkeel';
import { button, renderForm } from '../react/support/harness.js';
import { latest, spy } from '../react/support/spy.js';

const inputs = () => screen.queryAllByLabelText('Title');
const edit = (index, value) => fireEvent.change(inputs()[index], { target: { value } });
const rowsOf = (...titles) => titles.map((title) => ({ title }));

// React itself leaves an uncontrolled input's text behind when rows are keyed by index.
const kindsByKey = {
  key: ['controlled', 'uncontrolled', 'hooked'],
  index: ['controlled', 'hooked'],
};

for (const [keyedBy, kinds] of Object.entries(kindsByKey)) {
  for (const kind of kinds) {
    describe(`${kind} plain inputs in rows keyed by ${keyedBy}`, () => {
      function setUp() {
        const onRender = spy();
        const view = renderForm(
          {
            defaultValues: { items: rowsOf('a', 'b', 'c') },
            errorMessages: { 'items.*.title': 'Title?' },
          },
          (form) => (
            <FieldArray name="items">
              {(list) => {
                onRender(list);
                return list.items.map((item) => {
                  const title = list.value[item.index].title;
                  const props = { 'aria-label': 'Title', required: true };
                  if (kind === 'hooked') {
                    return form.hook(`${item.index}.title`)(
                      <input key={item[keyedBy]} {...props} />,
                    );
                  }
                  const text = kind === 'controlled' ? { value: title } : { defaultValue: title };
                  return (
                    <input
                      key={item[keyedBy]}
                      name={`items.${item.index}.title`}
                      onChange={form.changeHandler}
                      onBlur={form.blurHandler}
                      {...props}
                      {...text}
                    />
                  );
                });
              }}
            </FieldArray>
          ),
        );
        return { ...view, list: () => latest(onRender) };
      }

      it('submits what is on screen after the first row is removed', async () => {
        const { list, submit, submitted } = setUp();
        edit(0, '');
        edit(1, 'bee');
        act(() => list().remove(0));
        expect(inputs().map(({ value }) => value)).to.eql(['bee', 'c']);
        await submit();
        expect(submitted).to.eql([{ items: rowsOf('bee', 'c') }]);
      });

      it('writes to the right row after a swap, and the error follows', async () => {
        const { list, submit, state, run } = setUp();
        edit(0, '');
        fireEvent.blur(inputs()[0]);
        act(() => list().swap(0, 2));
        edit(0, 'sea');
        await run((form) => form.setValue('items.1.title', 'bee'));
        expect(inputs().map(({ value }) => value)).to.eql(['sea', 'bee', '']);
        await submit();
        expect(state()).to.deep.include({
          values: { items: rowsOf('sea', 'bee', '') },
          errors: { 'items.2.title': 'Title?' },
        });
      });

      it('shows the default rows after a reset', async () => {
        const { list, user, submit, submitted } = setUp();
        edit(1, 'bee');
        act(() => list().remove(0));
        await user.click(button('Reset'));
        expect(inputs().map(({ value }) => value)).to.eql(['a', 'b', 'c']);
        await submit();
        expect(submitted).to.eql([{ items: rowsOf('a', 'b', 'c') }]);
      });
    });
  }
}
