import { createForm } from 'formkeel';
import { ru } from 'formkeel/locales';

// Bundled and compiled, but not run, as that takes a device.
globalThis.loadExample = () => [
  import('../../../stories/integrations/ReactNative.tsx'),
  import('formkeel/autosave'),
  import('formkeel/draft'),
];

globalThis.submitForm = async () => {
  const form = createForm({
    locale: ru,
    schema: {
      name: { minLength: 5 },
      size: { oneOf: ['S', 'M'] },
      'rows.*.price': { type: Number },
      'rows.*.day': { type: Date },
    },
  });
  form.setValues({ name: 'Ada', size: 'L', rows: [{ price: '1,5', day: '14.03.2031' }] });
  const { errors } = await form.validate();
  form.setValues({ name: 'Adaline', size: 'M' });
  let sent;
  await form.submit({ onSubmit: (values) => (sent = values) });
  return JSON.stringify({ invalid: Object.keys(errors), sent });
};
