import { Validator } from 'formkeel/core';

export interface Contact {
  id: number;
  name: string;
  email: string;
}

/** The form, the router's action and the server all check a contact with this. */
export const validator = new Validator({
  name: { type: String, required: true, trim: true },
  email: { type: String, required: true, email: true },
});
