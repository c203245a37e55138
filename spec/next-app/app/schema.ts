import type { Infer } from 'formkeel/core';

/** Checks the form in the browser, and what it posts on the server. */
export const schema = {
  reference: { type: String, label: 'Reference', required: true, alphaDash: true },
  team: { type: String, label: 'Team', required: true, oneOf: ['sales', 'support'] },
  claimant: {
    type: {
      name: { type: String, label: 'Name', required: true, trim: true },
      email: { type: String, label: 'Email', required: true, email: true },
    },
  },
  expenses: {
    label: 'Expenses',
    minItems: 1,
    type: [
      {
        type: {
          day: { type: Date, label: 'Day', required: true },
          amount: { type: Number, label: 'Amount', required: true, min: 0.01 },
        },
      },
    ],
  },
  receipt: { type: File, label: 'Receipt', required: true, accept: '.pdf', maxSize: 500_000 },
  note: { type: String, label: 'Note' },
  urgent: { type: Boolean, label: 'Pay this week' },
} as const;

export type Claim = Infer<typeof schema>;
