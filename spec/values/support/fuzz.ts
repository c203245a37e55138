/** Posts mangled names, numbers and dates, and throws if one is misread or makes the reader throw. */
import assert from 'node:assert/strict';
import { Validator, parseFormData, toFormData } from 'formkeel/core';
import { DATE_STYLES, worldLocales } from './locales.js';
import { seeded } from './random.js';

const NOISE = [
  ...'0123456789.,-+/: eE_T$%[]"\'\\*\n٫٬٣९５\u200b\u200f\u00a0\u202f\u2212²',
  ...['__proto__', 'constructor', 'length', '[]', '[0]', '\ud800', '𝟗', 'March', 'Z', '+02:00'],
];
const ZONES = [
  undefined,
  'Europe/Berlin',
  'America/Sao_Paulo',
  'Australia/Lord_Howe',
  'Pacific/Apia',
];
const DIGIT_VALUES = new Map(
  Intl.supportedValuesOf('numberingSystem').flatMap((numberingSystem) => {
    const { format } = new Intl.NumberFormat('en', { numberingSystem });
    return Array.from({ length: 10 }, (_, digit) => [format(digit), String(digit)]);
  }),
);

function mangle(text: string, random): string {
  const characters = [...text];
  for (let edits = 1 + random.below(3); edits > 0; edits--) {
    const noise = random.pick(NOISE).repeat(random.chance(0.01) ? random.below(20_000) : 1);
    const added = random.chance(0.7) ? [noise] : [];
    characters.splice(random.below(characters.length + 1), random.below(2), ...added);
  }
  return characters.join('');
}

/** The text with ASCII digits and signs, found without the library's own means. */
function plain(text: string): string {
  const ascii = [...text].map((character) => DIGIT_VALUES.get(character) ?? character).join('');
  return ascii.replace(/\p{Cf}/gu, '').replace(/[\u2212\u2013]/, '-');
}

function post(type, text: string, options) {
  const data = new URLSearchParams([['field', text]]);
  const { valid, values } = new Validator({ field: type }, options).validateSync(data);
  return valid ? values.field : undefined;
}

function fuzzName(random): boolean {
  const keys = random.times(1 + random.below(4), () => `k${random.pick(NOISE)}`.toWellFormed());
  const value = keys.reduceRight((inner, key) => ({ [key]: inner }), 'x');
  const [[name]] = toFormData(value);
  assert.deepEqual(parseFormData(toFormData(value)), value, name);

  const data = new URLSearchParams(random.times(3, () => [mangle(name, random), 'x']));
  const { valid } = new Validator({ [name]: String, rows: [Object] }).validateSync(data);
  try {
    const { length } = JSON.stringify(parseFormData(data));
    assert.ok(length < 7 * String(data).length + 100, `${data} grew`);
  } catch (error) {
    if (!/past the limit/.test(error.message)) throw error;
  }
  assert.deepEqual(Object.keys(Object.prototype), []);
  return valid;
}

function fuzzNumber(random, locale: string): boolean {
  const number = (random.below(2e9) - 1e9) / 10 ** random.below(9);
  const written = number.toLocaleString(locale, { maximumFractionDigits: 9 });
  assert.ok([number, undefined].includes(post(Number, written, { locale })), written);

  const text = mangle(written, random);
  const read = post(Number, text, { locale });
  if (read === undefined) return false;
  // Whatever the marks mean, the digits are those typed, and only the last mark can be the point.
  const [, mantissa, exponent = ''] = /^([^e]*)(e.*)?$/is.exec(plain(text).trim());
  const digits = (part: string) => part.replace(/[^\d-]/g, '');
  const [, whole = mantissa, fraction = ''] = /^(.*)[.,٫](\d*)$/s.exec(mantissa) ?? [];
  const readings = [digits(mantissa), `${digits(whole)}.${fraction}`];
  assert.ok(
    readings.some((reading) => Number(reading + exponent) === read),
    `${locale}: ${text} as ${read}`,
  );
  return true;
}

function fuzzDate(random, locale: string): boolean {
  const timeZone = random.pick(ZONES);
  const clock = new Intl.DateTimeFormat('sv', {
    dateStyle: 'short',
    timeStyle: 'short',
    timeZone: timeZone ?? 'UTC',
  });
  const moment = new Date(Date.UTC(1960, 0, 1 + random.below(40_000), 0, random.below(1440)));
  const shown = clock.format(moment);
  assert.equal(clock.format(post(Date, shown, { locale, timeZone }) ?? NaN), shown, timeZone);

  const written = moment.toLocaleDateString(locale, {
    ...random.pick(DATE_STYLES),
    timeZone: timeZone ?? 'UTC',
  });
  const day = post(Date, written, { locale, timeZone });
  // What looks like a date input's value is read as one, though Kyrgyz puts the day in the middle.
  if (day && !/^\d{4}-\d\d-\d\d$/.test(written)) {
    assert.equal(clock.format(day).slice(0, 10), shown.slice(0, 10), `${locale}: ${written}`);
  }

  const text = mangle(random.chance(0.7) ? written : shown, random);
  const read = post(Date, text, { locale });
  if (read === undefined) return false;
  const numbers = plain(text).match(/\d+/g).map(Number);
  const isPartial = /^\s*(\d\d:|\d{4}-\d\d\s*$)|:\d\d[+-]\d\d:/.test(plain(text));
  assert.ok(
    isPartial || (numbers.includes(read.getUTCFullYear()) && numbers.includes(read.getUTCDate())),
    `${locale}: ${text} as ${read.toJSON()}`,
  );
  return true;
}

/** Runs the cases from `seed` on, until `isDone`. Counts them, and the mangled ones still read. */
export function fuzz(seed: number, isDone: (cases: number) => boolean) {
  const figures = { cases: 0, numbersRead: 0, datesRead: 0, slowestMs: 0 };
  let locale = 'en';
  for (const locales = worldLocales(); !isDone(figures.cases); figures.cases++) {
    const random = seeded(seed + figures.cases);
    // Learning a locale's notation takes far longer than a case does.
    if (figures.cases % 20 === 0) locale = random.pick(locales);
    const start = performance.now();
    try {
      fuzzName(random);
      figures.numbersRead += Number(fuzzNumber(random, locale));
      figures.datesRead += Number(fuzzDate(random, locale));
    } catch (cause) {
      throw new Error(`Case ${figures.cases} from seed ${seed}, in ${locale}`, { cause });
    }
    figures.slowestMs = Math.max(figures.slowestMs, Math.round(performance.now() - start));
  }
  return figures;
}
