import { expect } from 'chai';

const hourAtNoonUtc = { 'America/Los_Angeles': 4, 'Asia/Tokyo': 21 };

if (process.env.SPEC_SUITE === 'zones') {
  describe('a time zone run', () => {
    it(`keeps the time of ${process.env.TZ}`, () => {
      expect(new Date('2024-01-15T12:00Z').getHours()).to.equal(hourAtNoonUtc[process.env.TZ]);
    });
  });
}
