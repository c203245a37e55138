import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect } from 'chai';
import { createRequire } from 'node:module';
import { useEffect, useState, version } from 'react';
import { version as domVersion } from 'react-dom';
import { fakeClock } from '../support/clock.js';
import { captureConsole } from '../support/console.js';

const suite = process.env.SPEC_SUITE;
const major = suite === 'react18' ? '18' : '19';
const isCompiled = suite === 'compiler';

describe(`the "${suite}" run`, () => {
  it(`gives React ${major} to both import and require`, () => {
    const require = createRequire(import.meta.url);
    const versions = [version, domVersion, require('react').version, require('react-dom').version];
    expect(versions.map((text) => text.split('.')[0])).to.eql([major, major, major, major]);
  });

  it(`${isCompiled ? 'memoises' : 'does not memoise'} a component declared in a spec`, () => {
    const seen = new Set();
    function Child({ style }) {
      useEffect(() => void seen.add(style));
      return null;
    }
    function Parent({ count }) {
      return (
        <p title={count}>
          <Child style={{ color: 'red' }} />
        </p>
      );
    }
    render(<Parent count={1} />).rerender(<Parent count={2} />);
    expect(seen.size).to.equal(isCompiled ? 1 : 2);
  });

  it('renders under StrictMode', () => {
    const mounts = [];
    function Probe() {
      useEffect(() => void mounts.push('mount'), []);
      return null;
    }
    render(<Probe />);
    expect(mounts).to.have.length(2);
  });

  it('lets a spec capture a warning that it expects', () => {
    const messages = captureConsole(/unique "key"/);
    render(<ul>{[<li />, <li />]}</ul>);
    expect(messages).to.have.length(1);
  });

  it('lets a user act while time is faked', async () => {
    function Delayed() {
      const [text, setText] = useState('Waiting');
      return <button onClick={() => setTimeout(() => setText('Done'), 5000)}>{text}</button>;
    }
    const clock = fakeClock();
    render(<Delayed />);
    await userEvent.setup({ advanceTimers: clock.advanceTimers }).click(screen.getByRole('button'));
    await clock.tick(4999);
    expect(screen.getByRole('button').textContent).to.equal('Waiting');
    await clock.tick(1);
    expect(screen.getByRole('button').textContent).to.equal('Done');
  });
});
