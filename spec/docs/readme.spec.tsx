import { mock } from 'node:test';
import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect } from 'chai';
import { importExample } from './import-example.js';
import { examplesIn } from './pages.js';

const alerts = () => screen.queryAllByRole('alert').map((alert) => alert.textContent);

describe("the README's form", () => {
  afterEach(() => mock.restoreAll());

  it('goes from errors to a successful submit', async () => {
    const { SignUp } = await importExample(examplesIn('README.md')[0]);
    const log = mock.method(console, 'log', () => {});
    const submitted = () => log.mock.calls.map((call) => call.arguments[0]);
    const user = userEvent.setup();
    render(<SignUp />);
    expect(alerts()).to.deep.equal([]);

    await user.type(screen.getByLabelText('Age'), '2');
    await user.click(screen.getByRole('button', { name: 'Sign up' }));
    expect(alerts()).to.deep.equal(['Enter an email address.', 'You must be 18 or over.']);
    expect(document.activeElement).to.equal(screen.getByLabelText('Email'));
    expect(submitted()).to.deep.equal([]);

    await user.keyboard('ada@example.com');
    await user.type(screen.getByLabelText('Age'), '8{Enter}');
    expect(alerts()).to.deep.equal([]);
    expect(submitted()).to.deep.equal([{ email: 'ada@example.com', age: 28 }]);
  });

  it('is checked in the same way on the server', async () => {
    const { check } = await importExample(examplesIn('README.md')[0]);
    const post = (age) => new URLSearchParams({ email: 'ada@example.com', age, site: '' });
    expect((await check(post('2'))).errors).to.deep.equal({ age: 'You must be 18 or over.' });
    expect((await check(post('28'))).values).to.deep.equal({ email: 'ada@example.com', age: 28 });
  });
});
