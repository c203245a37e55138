import { expect } from 'chai';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { fakeClock } from '../support/clock.js';
import { KEY, open, recordOf, stored, storedValues } from './support/page.js';

// This record is what released versions have left in people's browsers. It must never be edited.
const fixture = readFileSync(new URL('./fixtures/version-1.json', import.meta.url), 'utf8');
const defaultValues = {
  name: '',
  address: { city: 'London' },
  hosts: {},
  age: 36,
  manager: 'Bo',
  start: null,
  end: null,
  limit: 1,
  serial: null,
  tags: [],
  users: [{ seats: 1, password: 'from the server' }],
  note: 'Remove me',
};
const { note: _, ...kept } = defaultValues;
const drafted = {
  ...kept,
  name: 'Zoë',
  address: { city: '' },
  hosts: { 'example.com': true },
  age: undefined,
  manager: null,
  start: new Date('2026-03-01'),
  end: new Date(NaN),
  limit: Infinity,
  serial: 9007199254740993n,
  tags: ['date', '2026-03-01'],
  users: [
    { seats: 2.5, password: 'from the server' },
    { seats: 1, password: '' },
  ],
};

describe('the format of a draft', () => {
  it('reads a record of version 1', () => {
    localStorage.setItem(KEY, fixture);
    const page = open({ defaultValues });
    expect(page.values()).to.eql(drafted);
    expect(page.form().meta).to.eql({ step: 2 });
  });

  it('writes that same record', async () => {
    fakeClock({ now: 1790000000000 });
    const page = open({ defaultValues });
    const { address, hosts, ...whole } = drafted;
    await page.set({ ...whole, 'address.city': '', 'hosts["example.com"]': true });
    await page.set({ 'users.1.password': 'typed' });
    await page.run((form) => form.removeValue('note'));
    await page.run((form) => form.setMeta({ step: 2 }));
    expect(JSON.parse(stored())).to.eql(JSON.parse(fixture));
  });

  it('gives back any data as it was, however much it resembles a tag', async () => {
    const tags = ['list', 'date', 'undefined', 'unchanged', 'number', 'bigint'];
    const word = fc.constantFrom(...tags, 'path', 'value', 'constructor', 'toJSON', 'a.b', '');
    const { data } = fc.letrec((tie) => ({
      data: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(word, fc.string(), fc.integer(), fc.boolean(), fc.date()),
        fc.constantFrom(null, undefined, NaN, -Infinity, 0.1, 7n, '2026-03-01T00:00:00.000Z'),
        fc.array(tie('data'), { maxLength: 3 }),
        fc.dictionary(word, tie('data'), { maxKeys: 3, noNullPrototype: true }),
      ),
    }));
    const samples = fc.sample(data, { seed: 5, numRuns: 500 });
    const page = open();
    await page.set({ samples });
    expect(page.reload().values()).to.eql({ samples });
  });

  it('stores an object that was chosen in one go as one value', async () => {
    const page = open({ defaultValues: { country: { code: 'de', zone: 'eu' } } });
    await page.set({ country: { code: 'fr', zone: 'eu' } });
    const newer = { country: { code: 'us', zone: 'na' } };
    expect(page.reload({ defaultValues: newer }).values()).to.eql({
      country: { code: 'fr', zone: 'eu' },
    });
  });

  it('leaves out class instances and functions, but keeps those that came with the defaults', async () => {
    const [link, other] = [new URL('https://example.com/'), new Map()];
    const page = open({ defaultValues: { rows: [{ qty: 1, link }] } });
    await page.set({ 'rows.0.qty': 2, 'rows.1': { qty: 3, other }, other, format: () => '' });
    const second = page.reload();
    expect(second.values()).to.eql({ rows: [{ qty: 2, link }, { qty: 3 }] });
    expect(second.reload({ defaultValues: {} }).values()).to.eql({
      rows: [{ qty: 2 }, { qty: 3 }],
    });
  });

  it('reaches no prototype, whatever the record names', () => {
    const values = [
      { path: ['constructor', 'prototype', 'polluted'], value: true },
      { path: ['profile'], value: JSON.parse('{ "__proto__": { "polluted": true }, "age": 3 }') },
    ];
    localStorage.setItem(KEY, recordOf(values));
    const { profile } = open().values();
    expect(Object.keys(profile)).to.eql(['age']);
    expect([{}.polluted, profile.polluted]).to.eql([undefined, undefined]);
  });

  it('reports values that contain themselves, and carries on once they are gone', async () => {
    const loop = {};
    loop.self = loop;
    const page = open();
    await page.set({ rows: [loop] });
    expect(stored()).to.equal(null);
    expect(page.errors.map(({ cause }) => cause.name)).to.eql(['RangeError']);
    await page.set({ rows: [1] });
    expect(storedValues()).to.eql([{ path: ['rows'], value: ['list', 1] }]);
  });

  it('leaves a record of a newer format untouched, whatever happens', async () => {
    const newer = JSON.stringify({ version: 2, savedAt: 0, anything: 'else' });
    localStorage.setItem(KEY, newer);
    const page = open({ draft: { maxAge: 1 } });
    expect(page.restored()).to.equal(false);
    await page.set({ name: 'Ada' });
    expect(stored()).to.equal(newer);
    page.clear();
    await page.submit();
    await page.run((form) => form.reset());
    page.close();
    expect(stored()).to.equal(newer);
    expect(page.errors).to.eql([]);
  });

  it('leaves untouched a newer record that another tab wrote meanwhile', async () => {
    const page = open();
    localStorage.setItem(KEY, '{"version":2}');
    await page.set({ name: 'Ada' });
    expect(stored()).to.equal('{"version":2}');
  });
});
