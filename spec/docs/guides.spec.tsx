import { mock } from 'node:test';
import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect } from 'chai';
import { importExample } from './import-example.js';
import { examplesIn } from './pages.js';

const exampleOf = (page, index = 0) => importExample(examplesIn(`docs/${page}.md`)[index]);
const alerts = () => screen.queryAllByRole('alert').map((alert) => alert.textContent);
const input = (label) => screen.getByLabelText(label);
const button = (name) => screen.getByRole('button', { name });

describe('the examples that open the guides', () => {
  let user, log;
  const submitted = () => log.mock.calls.map((call) => call.arguments[0]);

  beforeEach(() => {
    user = userEvent.setup();
    log = mock.method(console, 'log', () => {});
  });
  afterEach(() => mock.restoreAll());

  it('take rules from attributes, in the tutorial', async () => {
    const { SignUp } = await exampleOf('tutorial');
    render(<SignUp />);
    await user.type(input('Password'), 'keel');
    await user.type(input('Age'), '2{Enter}');
    expect(alerts()).to.eql([
      'Password must have at least 8 characters.',
      'Repeat password must match Password.',
      'Age must be at least 18.',
    ]);

    await user.type(input('Password'), 'haul');
    await user.type(input('Repeat password'), 'keelhaul');
    await user.type(input('Age'), '8{Enter}');
    expect(submitted()).to.eql([
      { password: 'keelhaul', repeat: 'keelhaul', profile: { age: 28 } },
    ]);
  });

  it('send an emptied number as null, and show the refusal', async () => {
    const { EditAccount } = await exampleOf('saving');
    const refusal = { ok: false, status: 422, json: async () => ({ age: 'Give an age.' }) };
    const fetch = mock.method(globalThis, 'fetch', async () => refusal);
    render(<EditAccount account={{ id: 1, name: 'Ada', age: 36 }} />);
    await user.clear(input('Age'));
    await user.click(button('Save'));
    expect(fetch.mock.calls[0].arguments[1].body).to.equal('{"id":1,"name":"Ada","age":null}');
    expect(alerts()).to.eql(['Give an age.']);

    await user.click(button('Discard'));
    expect(input('Age').value).to.equal('36');
  });

  it('show a refinement at its path, and start from the default', async () => {
    render((await exampleOf('schemas')).signUp);
    await user.type(input('Password'), 'keelhaul{Enter}');
    expect(alerts()).to.eql(['The passwords differ.']);
    expect(input('Send me news').checked).to.equal(true);
  });

  it('word a rule in the language of the form', async () => {
    render((await exampleOf('messages')).booking);
    await user.type(input('Plätze'), '{Enter}');
    expect(alerts()).to.eql(['Wie viele Plätze?']);
  });

  it('compute a total, clear the city and leave out the gift', async () => {
    render((await exampleOf('dependent-fields')).order);
    await user.type(input('Quantity'), '2');
    await user.type(input('City'), 'Cork');
    await user.type(input('Country'), 'Peru{Enter}');
    expect(submitted()).to.eql([
      { quantity: 2, total: 50, country: 'Peru', city: '', isGift: false },
    ]);
  });

  it('add and remove rows', async () => {
    render((await exampleOf('lists')).order);
    await user.click(button('Add'));
    await user.type(input('Title 2'), 'Rope');
    await user.click(screen.getAllByRole('button', { name: 'Remove' })[0]);
    await user.click(button('Order'));
    expect(submitted()).to.eql([{ lines: [{ title: 'Rope' }] }]);
  });

  it('submit the values of every step', async () => {
    const { SignUp } = await exampleOf('steps');
    render(<SignUp />);
    await user.type(input('Email'), 'ada@example.com{Enter}');
    await user.type(input('Seats'), '3{Enter}');
    expect(submitted()).to.eql([{ email: 'ada@example.com', seats: 3 }]);
  });

  it('show a Date in the zone', async () => {
    render((await exampleOf('dates')).meeting);
    expect(input('Start').value).to.equal('2030-06-01T12:00');
  });

  it('read money in the locale, and mask an IBAN', async () => {
    render((await exampleOf('money')).payment);
    await user.type(input('IBAN'), 'de893704');
    expect(input('IBAN').value).to.equal('DE89 3704');
    await user.type(input('Euros'), '1.234,50');
    await user.click(button('Pay'));
    expect(submitted()).to.eql([{ euros: 1234.5, iban: 'DE893704' }]);
  });

  it('upload a file', async () => {
    const fetch = mock.method(globalThis, 'fetch', async () => ({ ok: true }));
    render((await exampleOf('files')).claim);
    await user.upload(input('Receipt'), new File(['%PDF'], 'taxi.pdf'));
    await user.click(button('Send'));
    expect(fetch.mock.calls[0].arguments[1].body.get('receipt').name).to.equal('taxi.pdf');
  });

  it('name the rows of the form that came from React Hook Form', async () => {
    const { EditContact } = await exampleOf('coming-from-react-hook-form', 1);
    const save = mock.fn(async () => ({ error: 'That name is taken.' }));
    render(<EditContact contact={{ id: 1, name: 'Ada', phones: [] }} save={save} />);
    await user.click(button('Add a phone'));
    await user.type(input('Phone 1'), '555{Enter}');
    expect(save.mock.calls[0].arguments[0].phones).to.eql([{ number: '555' }]);
    expect(alerts()).to.eql(['That name is taken.']);
  });
});
