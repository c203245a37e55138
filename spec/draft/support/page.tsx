import { act, fireEvent, render, screen } from '@testing-library/react';
import { Form, useFormContext } from 'formkeel';
import { useDraft } from 'formkeel/draft';
import { useLayoutEffect } from 'react';

export const KEY = 'order';

function Keeper({ options, onCommit }) {
  const form = useFormContext();
  const draft = useDraft({ key: KEY, ...options });
  useLayoutEffect(() => {
    onCommit({ form, draft });
  });
  return null;
}

/** Opens a page with a form that keeps a draft. `draft` holds the options of `useDraft`. */
export function open(props = {}, content = null) {
  const errors = [];
  let latest;
  const build = () => {
    const { draft, ...options } = props;
    return (
      <Form onSubmit={() => {}} onError={(error) => errors.push(error)} {...options}>
        {content}
        <Keeper options={draft} onCommit={(committed) => (latest = committed)} />
      </Form>
    );
  };
  const view = render(build());
  const run = (action) => act(async () => void action(latest.form));
  return {
    errors,
    run,
    close: view.unmount,
    form: () => latest.form,
    values: () => latest.form.getFieldsValue(),
    restored: () => latest.draft.restored,
    clear: () => act(() => latest.draft.clear()),
    set: (byPath) => run((form) => form.setValues(byPath)),
    submit: () => run((form) => form.submit()),
    update(changes, nextContent = content) {
      props = { ...props, ...changes };
      content = nextContent;
      view.rerender(build());
    },
    reload(changes) {
      view.unmount();
      return open({ ...props, ...changes }, content);
    },
  };
}

export const input = (label) => screen.getByLabelText(label);
export const type = (label, value) => fireEvent.change(input(label), { target: { value } });

/** The text in storage as it would be if the tab were closed now. */
export function stored(key = KEY) {
  act(() => void window.dispatchEvent(new Event('pagehide')));
  return localStorage.getItem(key);
}

export const storedValues = (key) => JSON.parse(stored(key))?.values ?? [];

export function recordOf(values, rest) {
  const record = { format: 'formkeel-draft', version: 1, savedAt: Date.now(), meta: [] };
  return JSON.stringify({ ...record, values, ...rest });
}

/** Stores a draft of top-level values, as an earlier visit would have. */
export function seed(values, key = KEY) {
  const changes = Object.entries(values).map(([name, value]) => ({ path: [name], value }));
  localStorage.setItem(key, recordOf(changes));
}

export function memoryStorage() {
  const items = new Map();
  const storage = {
    items,
    writes: 0,
    isFull: false,
    getItem: (key) => items.get(key),
    removeItem: (key) => items.delete(key),
    setItem(key, text) {
      if (storage.isFull) throw new DOMException('No room', 'QuotaExceededError');
      storage.writes++;
      items.set(key, text);
    },
  };
  return storage;
}

/** An `onSubmit` that the spec ends by hand. */
export function slowSubmit() {
  let settle;
  return {
    onSubmit: () => new Promise((resolve, reject) => (settle = { resolve, reject })),
    succeed: () => act(async () => settle.resolve()),
    fail: () => act(async () => settle.reject(new Error('Offline'))),
  };
}
