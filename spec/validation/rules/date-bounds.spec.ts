import { expect } from 'chai';
import { Validator } from 'formkeel/core';

const errorOf = (rules, value) =>
  new Validator({ start: rules }).validateSync({ start: value }).errors.start;

describe('bounds with a time in them', () => {
  it('compare the time of day alone with a time', () => {
    const hours = { type: Date, min: '09:00', max: '17:00' };
    expect(errorOf(hours, new Date('2030-01-05T10:00Z'))).to.equal(undefined);
    expect(errorOf(hours, new Date('2030-01-05T18:00Z'))).to.include('17:00');
    expect(errorOf(hours, '00:00')).to.include('09:00');
  });

  it('do not take midnight for a whole day', () => {
    expect(errorOf({ type: Date, min: '2030-01-01T09:00' }, '2030-01-01T00:00')).to.be.a('string');
  });

  for (const hour of [1, 23]) {
    it(`take a moment as the user's own day, at ${hour} o'clock`, () => {
      const rules = { min: new Date(2030, 5, 10, hour, 27) };
      expect(errorOf(rules, '2030-06-10')).to.equal(undefined);
      expect(errorOf(rules, '2030-06-09')).to.equal('Start must be June 10, 2030 or later.');
    });
  }
});
