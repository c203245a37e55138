import { expect } from 'chai';
import { everyMessage, limitMessages, messageFor } from './failures.js';

describe('the English messages', () => {
  it('name the field and say how to fix it', () => {
    expect(everyMessage(undefined)).to.eql({
      required: 'Code is required.',
      invalid: 'Code is not valid.',
      unchecked: 'Code could not be checked. Please try again.',
      'type string': 'Code must be text.',
      'type number': 'Code must be a number.',
      'type boolean': 'Code must be yes or no.',
      'type date': 'Code must be a valid date.',
      'type array': 'Code must be a list.',
      'type object': 'Code must be a group of fields.',
      'type file': 'Code must be a file.',
      accepted: 'Code must be accepted.',
      equals: 'Code must be yes.',
      oneOf: 'Code must be S, M, or L.',
      match: 'Code must match Password.',
      number: 'Code must be a number.',
      integer: 'Code must be a whole number.',
      min: 'Code must be at least 12,345.5.',
      max: 'Code must be at most 2024.',
      'min date': 'Code must be January 10, 2024 or later.',
      'max date': 'Code must be January 10, 2024 or earlier.',
      multipleOf: 'Code must be a multiple of 0.5.',
      numberSign: 'Code must be a number without "€".',
      ambiguousDate:
        'Code could mean two dates. Write 2024-03-05 (March 5, 2024) or 2024-05-03 (May 3, 2024).',
      time: 'Code must be a valid time.',
      date: 'Code must be a valid date, written YYYY-MM-DD.',
      minLength: 'Code must have at least 8 characters.',
      maxLength: 'Code must have at most 1 character.',
      minLengthWithoutSpace: 'Code must have at least 8 characters, not counting spaces.',
      maxLengthWithoutSpace: 'Code must have at most 1 character, not counting spaces.',
      alpha: 'Code must contain only letters.',
      alphaDash: 'Code must contain only letters, digits, hyphens and underscores.',
      alphaSpace: 'Code must contain only letters and spaces.',
      numeric: 'Code must contain only digits.',
      minUppercase: 'Code must have at least 2 capital letters.',
      maxUppercase: 'Code must have at most 1 capital letter.',
      minDigits: 'Code must have at least 2 digits.',
      maxDigits: 'Code must have at most 1 digit.',
      excludes: 'Code must not contain "x" or "y".',
      pattern: 'Code must be in the format asked for.',
      startsWith: 'Code must start with "y".',
      endsWith: 'Code must end with "y".',
      email: 'Code must be an email address, like name@example.com.',
      url: 'Code must be a web address, like https://example.com.',
      minItems: 'Code must have at least 2 items.',
      maxItems: 'Code must have at most 1 item.',
      unique: 'Code must not contain the same item twice.',
      accept: 'Code must be a file of type .png or .jpg.',
      maxSize: 'Code must be at most 1.5 kB.',
    });
  });

  it('name the limit that a form is past', () => {
    expect(limitMessages(undefined)).to.eql([
      'The form is past the limit of 100,000 entries.',
      'The form is past the limit of 64 levels.',
    ]);
  });

  it('offer both readings of an unclear number', () => {
    expect(messageFor([Number, '1,5'])).to.equal('Code could mean two numbers. Write 1.5 or 15.');
  });
});
