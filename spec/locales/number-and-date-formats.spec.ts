import { expect } from 'chai';
import * as packs from 'formkeel/locales';
import { failures, messageFor } from './failures.js';

/** How each language writes 12345.5, the day 2024-01-10, and a choice of S, M or L. */
const table = {
  ar: [/12,345\.5|١٢٬٣٤٥٫٥/, 'يناير', 'S أو M أو L'],
  de: [/12\.345,5/, '10. Januar 2024', 'S, M oder L'],
  es: [/12\.345,5/, '10 de enero de 2024', 'S, M o L'],
  fr: [/12\s345,5/, '10 janvier 2024', 'S, M ou L'],
  it: [/12\.345,5/, '10 gennaio 2024', 'S, M o L'],
  ja: [/12,345\.5/, '2024年1月10日', 'S、M、またはL'],
  pt: [/12\.345,5/, '10 de janeiro de 2024', 'S, M ou L'],
  ru: [/12\s345,5/, '10 января 2024', 'S, M или L'],
  zh: [/12,345\.5/, '2024年1月10日', 'S、M或L'],
};

describe('arguments in messages', () => {
  for (const [tag, [number, day, choice]] of Object.entries(table)) {
    it(`are written as numbers, days and lists are in ${tag}`, () => {
      expect(messageFor(failures.min, packs[tag])).to.match(number);
      expect(messageFor(failures['min date'], packs[tag])).to.include(day);
      expect(messageFor(failures['max date'], packs[tag])).to.include(day);
      expect(messageFor(failures.oneOf, packs[tag])).to.include(choice);
    });
  }

  it("give a file size in the language's units", () => {
    expect(messageFor(failures.maxSize, packs.fr)).to.match(/1,5\sko/);
  });
});
