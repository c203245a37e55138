import { act, fireEvent, render } from '@testing-library/react';
import { expect } from 'chai';
import { Field, FieldArray, FieldGroup, Form, parseFormData, useForm } from 'formkeel';
import { useAutosave } from 'formkeel/autosave';
import * as React from 'react';
import { button } from '../support/harness.js';
import { nextTask } from '../support/time.js';

const rows = ['a', 'b', 'c'].map((id) => ({ id, title: `Title ${id}`, note: `Note ${id}` }));

function Rows({ form, change }) {
  return (
    <FieldArray name="rows">
      {(list) => (
        <>
          {list.items.map(({ key, index }) => (
            <FieldGroup key={key} name={index}>
              <input type="hidden" name={`rows[${index}].id`} value={list.value[index].id} />
              <Field name="title" />
              <input name={`rows[${index}].note`} onChange={form.changeHandler} />
            </FieldGroup>
          ))}
          <button type="button" onClick={() => change(list, form)}>
            Change
          </button>
        </>
      )}
    </FieldArray>
  );
}

const Autosave = () => void useAutosave();

// A function can be a form's action from React 19 on.
if (React.useActionState) {
  describe('an action, when rows have changed and React has yet to draw them', () => {
    let posts;
    beforeEach(() => (posts = []));

    function Page({ change, autosaves }) {
      const action = (data) => void posts.push(parseFormData(data));
      const form = useForm({ defaultValues: { rows }, action });
      return (
        <Form form={form}>
          <Rows form={form} change={change} />
          {autosaves && <Autosave />}
        </Form>
      );
    }

    const cases = [
      ['the last row is removed', (list) => list.remove(2), [0, 1]],
      ['the first row is removed', (list) => list.remove(0), [1, 2]],
      ['rows are swapped', (list) => list.swap(0, 2), [2, 1, 0]],
    ];
    for (const [name, change, left] of cases) {
      const expected = [{ rows: left.map((index) => rows[index]) }];

      it(`gets the rows that are left if ${name} just before submit()`, async () => {
        const changeAndSubmit = (list, form) => {
          change(list);
          void form.submit();
        };
        render(<Page change={changeAndSubmit} />);
        await act(async () => fireEvent.click(button('Change')));
        await nextTask();
        expect(posts).to.eql(expected);
      });

      it(`gets them from autosave if ${name} just before the form goes`, async () => {
        const { unmount } = render(<Page change={change} autosaves />);
        fireEvent.click(button('Change'));
        unmount();
        await nextTask();
        expect(posts).to.eql(expected);
      });
    }
  });
}
