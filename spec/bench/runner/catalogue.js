const FORMS = ['fields', 'rows'];

const ZOD = { name: 'Zod', imports: { zod: 'object, array, string, number' } };
const YUP = { name: 'Yup', imports: { yup: 'object, array, string, number' } };
const zodWith = (adapter) => ({ ...ZOD, imports: { ...ZOD.imports, ...adapter } });

/**
 * What is measured. `file` is in entries/. `imports` is what the bundle size covers: what the
 * entry needs for its forms. `schema` is its usual schema library, with any adapter.
 * A `variant` is another way to use a library that is already listed.
 */
export const entries = [
  { id: 'react', title: 'Plain React', file: 'react.jsx', suites: FORMS },
  {
    id: 'formkeel',
    title: 'Formkeel',
    file: 'formkeel.jsx',
    suites: FORMS,
    imports: { formkeel: 'Form, Field, FieldGroup, FieldArray' },
    schema: ZOD,
  },
  {
    id: 'formkeel-render',
    title: 'Formkeel, render function',
    file: 'formkeel-render.jsx',
    suites: FORMS,
    variant: true,
  },
  {
    id: 'formkeel-values',
    title: 'Formkeel, render reads values',
    file: 'formkeel-values.jsx',
    suites: ['fields'],
    variant: true,
  },
  {
    id: 'formkeel-zod',
    title: 'Formkeel, whole-form Zod',
    file: 'formkeel-zod.jsx',
    suites: ['fields'],
    variant: true,
  },
  {
    id: 'formkeel-valibot',
    title: 'Formkeel, whole-form Valibot',
    file: 'formkeel-valibot.js',
    suites: ['fields'],
    variant: true,
  },
  {
    id: 'formkeel-plain',
    title: 'Formkeel, plain inputs',
    file: 'formkeel-plain.jsx',
    suites: ['plain'],
    variant: true,
  },
  {
    id: 'rhf',
    title: 'React Hook Form',
    file: 'react-hook-form.jsx',
    suites: FORMS,
    peer: true,
    imports: { 'react-hook-form': 'useForm, useFieldArray' },
    schema: zodWith({ '@hookform/resolvers/zod': 'zodResolver' }),
  },
  {
    id: 'rhf-errors',
    title: 'React Hook Form, no isValid',
    file: 'react-hook-form-errors.jsx',
    suites: FORMS,
    peer: true,
    variant: true,
  },
  {
    id: 'tanstack',
    title: 'TanStack Form',
    file: 'tanstack.jsx',
    suites: FORMS,
    peer: true,
    imports: { '@tanstack/react-form': 'useForm, useField' },
    schema: ZOD,
  },
  {
    id: 'formik',
    title: 'Formik',
    file: 'formik.jsx',
    suites: FORMS,
    peer: true,
    imports: { formik: 'Formik, Form, FastField, FieldArray, getIn, useFormikContext' },
    schema: YUP,
  },
  {
    id: 'final-form',
    title: 'React Final Form',
    file: 'final-form.jsx',
    suites: FORMS,
    peer: true,
    imports: {
      'react-final-form': 'Form, useField, useFormState',
      'react-final-form-arrays': 'FieldArray',
      'final-form-arrays': 'default',
    },
    schema: YUP,
  },
  {
    id: 'formisch',
    title: 'Formisch',
    file: 'formisch.jsx',
    suites: FORMS,
    peer: true,
    imports: {
      '@formisch/react': 'useForm, useField, Form, FieldArray, swap, remove',
      valibot: 'object, array, pipe, string, nonEmpty, minLength',
    },
    schema: { name: 'Valibot', imports: { valibot: 'number' } },
  },
  {
    id: 'mantine',
    title: 'Mantine',
    file: 'mantine.jsx',
    suites: FORMS,
    peer: true,
    imports: { '@mantine/form': 'useForm' },
    schema: zodWith({ '@mantine/form': 'schemaResolver' }),
  },
  { id: 'core', title: 'Formkeel core', file: 'formkeel-core.js', suites: ['validator', 'store'] },
  { id: 'zod', title: 'Zod', file: 'zod.js', suites: ['validator'], peer: true },
  { id: 'valibot', title: 'Valibot', file: 'valibot.js', suites: ['validator'], peer: true },
];

/**
 * The steps of each suite in page/, in the order of a round. `samples` is the most that one round
 * takes. An `always` step runs even when it is not reported, since the others depend on it.
 */
export const suites = {
  fields: [
    { id: 'mount', title: 'Mount', samples: 1, always: true },
    { id: 'keystroke', title: 'Keystroke', samples: 40, countsRenders: true },
    { id: 'error', title: 'Error on or off', samples: 10 },
    { id: 'first-submit', title: 'Submit, cold', samples: 1 },
    { id: 'submit', title: 'Submit, warm', samples: 20 },
    { id: 'unmount', title: 'Unmount', samples: 1, always: true },
  ],
  rows: [
    { id: 'mount-rows', title: 'Mount', samples: 1, always: true },
    { id: 'swap', title: 'Swap two rows', samples: 8, countsRenders: true },
    { id: 'swap-far', title: 'Swap two far rows', samples: 2 },
    { id: 'remove', title: 'Remove the first row', samples: 4, countsRenders: true },
    { id: 'first-submit-rows', title: 'Submit, cold', samples: 1, always: true },
    { id: 'submit-rows', title: 'Submit, warm', samples: 10 },
    { id: 'unmount-rows', title: 'Unmount', samples: 1, always: true },
  ],
  validator: [
    { id: 'accept', title: 'All valid', samples: 4 },
    { id: 'reject', title: 'All invalid', samples: 2 },
  ],
  store: [{ id: 'write', title: 'Write', samples: 4 }],
  plain: [{ id: 'change-handler', title: 'Keystroke', samples: 4 }],
};

export const timedSteps = Object.values(suites).flat();

/** Measured in other ways than by the clock: memory, Formkeel's share of a keystroke, bytes. */
export const otherSteps = ['heap', 'own', 'size'];

export const SIZES = [100, 1000, 10_000];

/** The size at which the targets are set. */
export const HEADLINE_SIZE = 1000;
