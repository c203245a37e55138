import { expect } from 'chai';
import { languageService, sourceOptions, virtualPath } from './compiler.js';

const PRELUDE = `
  import { Form, createForm, useWatch, type FormApi } from 'formkeel';
  interface Trip { title: string; hotel: { city: string; stars: number }; legs: { to: string; by: 'rail' | 'sea' }[] }
  declare const form: FormApi<Trip>;
  const { Field, FieldGroup, FieldArray } = form;
`;
const ROOT = ['title', 'hotel', 'legs'];

/** Where the caret is (¦), and all that an editor offers there. */
const cases = {
  'the names at the root': ['<Field name="¦" />', ROOT],
  'the names at the root, for half a name': ['<Field name="ho¦" />', ROOT],
  'the next step of a path': ['<Field name="hotel.¦" />', ['hotel.city', 'hotel.stars']],
  'the fields of a row by its path': ['<Field name="legs.3.¦" />', ['legs.3.to', 'legs.3.by']],
  'the names in a group': [
    '<FieldGroup name="hotel">{({ Field }) => <Field name="¦" />}</FieldGroup>',
    ['city', 'stars'],
  ],
  'the names in a row': [
    `<FieldArray name="legs">{({ FieldGroup }) =>
      <FieldGroup name={0}>{({ Field }) => <Field name="¦" />}</FieldGroup>}</FieldArray>`,
    ['to', 'by'],
  ],
  'the names that defaultValues imply': [
    '<Form defaultValues={{ a: 1, b: 2 }}>{({ Field }) => <Field name="¦" />}</Form>',
    ['a', 'b'],
  ],
  'names to setValue': [`form.setValue('hotel.¦')`, ['hotel.city', 'hotel.stars']],
  'values to setValue': [`form.setValue('legs.0.by', '¦')`, ['rail', 'sea']],
  'names to setValues': ['form.setValues({ ¦ })', ROOT],
  'names to setErrors': ['form.setErrors({ ¦ })', ROOT],
  'names to validate': [`form.validate(['¦'])`, ROOT],
  'names to hook': [`form.hook('¦')`, ROOT],
  'names to useWatch': [`useWatch('¦', { form })`, ROOT],
  'names in errors': ['form.errors.¦', [...ROOT]],
  'names in defaultValues': ['createForm<Trip>({ defaultValues: { ¦ } })', ROOT],
  'names in a schema': ['createForm<Trip>({ schema: { t¦ } })', ['title'], 'among others'],
  'the built-in rules': [
    '<Field name="title" rules={{ ¦ }} />',
    ['required', 'minLength', 'debounce'],
    'among others',
  ],
};

describe('an editor', () => {
  const pathOf = (title) => virtualPath(`${title.replaceAll(/\W/g, '-')}.tsx`);
  let service;
  before(() => {
    const files = Object.entries(cases).map(([title, [code]]) => [
      pathOf(title),
      PRELUDE + code.replace('¦', ''),
    ]);
    service = languageService(Object.fromEntries(files), sourceOptions);
  });
  after(() => (service = undefined));

  for (const [title, [code, names, amongOthers]] of Object.entries(cases)) {
    it(`suggests ${title}`, () => {
      const found = service.getCompletionsAtPosition(
        pathOf(title),
        PRELUDE.length + code.indexOf('¦'),
        {},
      );
      // The empty name is the form itself.
      const offered = found?.entries.map(({ name }) => name).filter(Boolean) ?? [];
      if (amongOthers) expect(offered).to.include.members(names);
      else expect(offered).to.have.members(names);
    });
  }
});
