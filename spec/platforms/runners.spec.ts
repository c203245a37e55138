import { expect } from 'chai';
import { run } from './library.mjs';

const jestConfig = {
  roots: ['runners'],
  testEnvironment: 'jsdom',
  transform: { '\\.jsx$': ['babel-jest', { presets: ['module:@react-native/babel-preset'] }] },
};

const commands = {
  Jest: ['jest/bin/jest.js', '--json', '--no-watchman', '--config', JSON.stringify(jestConfig)],
  Vitest: [
    'vitest/vitest.mjs',
    'run',
    '--dir=runners',
    '--globals',
    '--environment=jsdom',
    '--reporter=json',
  ],
};

describe('an app’s specs, with fake timers', () => {
  for (const [name, [script, ...args]] of Object.entries(commands)) {
    it(`pass in ${name}`, () => {
      const output = run(process.execPath, [
        `node_modules/${script}`,
        ...args,
        '--testTimeout=60000',
      ]);
      expect(JSON.parse(output)).to.include({ numPassedTests: 3, numFailedTests: 0 });
    });
  }
});
