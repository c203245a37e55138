import type { ReactNode } from 'react';

const examples = [
  ['Sign-up', 'forms-sign-up', 'Async checks, confirmation, server errors'],
  ['Checkout', 'forms-checkout', 'Reusable groups, conditional fields, a summary'],
  ['Invoice', 'forms-invoice', 'Rows that move, warnings, computed totals'],
  ['Customers', 'forms-customers', 'Loading and saving records, and a late refusal'],
  ['Price list', 'forms-price-list', 'Rows that are saved one at a time'],
  ['Profile', 'forms-profile', 'Read-only until Edit, and a password checklist'],
  ['Wizard', 'forms-wizard', 'Gated steps, and a draft that survives a reload'],
  ['Autosave', 'forms-autosave', 'A loaded record, and saving what changed'],
  ['Meeting', 'forms-meeting', 'Dates in a time zone, across a clock change'],
  ['Bank transfer', 'forms-bank-transfer', 'Amounts of money, and a masked account number'],
  ['Survey', 'forms-survey', 'Fields and rules drawn from JSON'],
  ['File upload', 'forms-file-upload', 'Type, size and count, sent as FormData'],
  ['Languages', 'forms-languages', 'Messages, numbers and right to left'],
  ['1,000 fields', 'forms-1-000-fields', 'One render for each keystroke'],
  ['Plain inputs', 'basics-plain-inputs', 'Your own elements, with attributes as rules'],
  ['Custom widgets', 'basics-custom-widgets', 'Any component, through hook'],
  ['Stylesheet', 'basics-stylesheet', 'A finished look from one import'],
  ['Changing schema', 'basics-changing-schema', 'Rules that follow props and state'],
  ['Your own rules', 'basics-your-own-rules', 'Named rules, and rules that read other fields'],
  ['Your own state', 'basics-your-own-state', 'Values held by the caller'],
  ['Store outside React', 'basics-store-outside-react', 'A form driven by plain functions'],
  ['Zod', 'integrations-zod', 'Types, blanks and required fields from the schema'],
  ['Yup', 'integrations-yup', 'Conditions, and two ways to submit'],
  ['Server action', 'integrations-server-action', 'One validator on both sides'],
  ['React Native', 'integrations-react-native', 'The same form with no DOM'],
  ['shadcn/ui', 'ui-kits-shadcn', 'Typed components to copy, on Radix and Tailwind'],
  ['UI kits', 'ui-kits-mui', 'MUI, Ant Design, react-select, Radix, react-datepicker'],
];

/** The introduction's links to the stories. */
export function Gallery(): ReactNode {
  return (
    <nav className="gallery sb-unstyled" aria-label="Examples">
      {examples.map(([title, id, topic]) => (
        <a key={id} href={`./?path=/story/${id}`} target="_top">
          <b>{title}</b>
          {topic}
        </a>
      ))}
    </nav>
  );
}
