/**
 * The key of the method by which a `Validator` lays its schema and options under a form's. It is
 * the Validator that brings this code, so a page that has none does not pay for it.
 */
export const UNPACK = Symbol.for('formkeel.unpack');
