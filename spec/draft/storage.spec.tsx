import { act } from '@testing-library/react';
import { expect } from 'chai';
import { Field } from 'formkeel';
import { KEY, memoryStorage, open, recordOf, stored, type } from './support/page.js';

const field = <Field name="name" label="Name" />;
const messagesOf = (page) => page.errors.map(({ message }) => message);
const withValue = (value) =>
  recordOf([
    { path: ['name'], value: 'Ada' },
    { path: ['a'], value },
  ]);

describe("a draft's storage", () => {
  it('may be another Storage, or a function that gives one', () => {
    const page = open({ draft: { storage: sessionStorage } }, field);
    type('Name', 'Ada');
    const next = page.reload({ draft: { storage: () => sessionStorage } });
    expect(next.values()).to.eql({ name: 'Ada' });
    expect(stored()).to.equal(null);
  });

  it('is reported once when full, and tried again', () => {
    const storage = Object.assign(memoryStorage(), { isFull: true });
    const page = open({ draft: { storage } }, field);
    for (const text of ['A', 'Ad', 'Ada']) {
      type('Name', text);
      stored();
    }
    expect(messagesOf(page)).to.eql(['The draft "order" could not be saved.']);
    expect(page.errors[0].cause.name).to.equal('QuotaExceededError');
    storage.isFull = false;
    stored();
    expect(storage.items.get(KEY)).to.contain('Ada');
  });

  it('is reported when it fails at the very last save', async () => {
    const storage = Object.assign(memoryStorage(), { isFull: true });
    const page = open({ draft: { storage } }, field);
    type('Name', 'Ada');
    await act(async () => page.close());
    expect(messagesOf(page)).to.eql(['The draft "order" could not be saved.']);
  });

  it('lets the form be filled in and sent when even reading localStorage throws', async () => {
    const original = Object.getOwnPropertyDescriptor(globalThis, 'localStorage');
    const get = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
    Object.defineProperty(globalThis, 'localStorage', { get, configurable: true });
    try {
      const sent = [];
      const page = open({ onSubmit: (values) => sent.push(values) }, field);
      type('Name', 'Ada');
      page.clear();
      await page.submit();
      page.close();
      expect(sent).to.eql([{ name: 'Ada' }]);
      expect(page.errors.map(({ cause }) => cause.name)).to.eql(['SecurityError']);
    } finally {
      Object.defineProperty(globalThis, 'localStorage', original);
    }
  });

  const corrupt = {
    'cut short': withValue(1).slice(0, -9),
    empty: '',
    'not an object': 'null',
    "another program's": '{"version":1}',
    'of no known version': recordOf([], { version: '1' }),
    undated: recordOf([], { savedAt: 'today' }),
    'without its list': recordOf({}),
    'without a path': recordOf([{ value: 1 }]),
    'aimed at __proto__': recordOf([{ path: ['__proto__', 'polluted'], value: 1 }]),
    'tagged with an unknown type': withValue(['regexp', '.']),
    'holding a wrong date': withValue(['date', 'soon']),
    'too deep': withValue(JSON.parse(`${'{"a":'.repeat(70)}1${'}'.repeat(70)}`)),
  };
  for (const [fault, text] of Object.entries(corrupt)) {
    it(`is reported and replaced when the record is ${fault}`, () => {
      localStorage.setItem(KEY, text);
      const page = open({}, field);
      expect(page.values()).to.eql({});
      expect(messagesOf(page)).to.eql(['The draft "order" could not be read.']);
      expect(stored()).to.equal(null);
      type('Name', 'Bo');
      expect(page.reload().values()).to.eql({ name: 'Bo' });
    });
  }

  it('restores the rest when one value is at odds with the schema', () => {
    const values = [
      { path: ['tags', 'first'], value: 'a' },
      { path: ['name'], value: 'Ada' },
    ];
    localStorage.setItem(KEY, recordOf(values));
    expect(open({ schema: { tags: [String] } }).values()).to.eql({ name: 'Ada' });
  });
});
