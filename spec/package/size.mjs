// Prints what the build adds to an app's bundle. With --modules, also where the bytes come from.
import { root } from '../support/project.mjs';
import { bundleApp, sizeBudget, typicalImport } from './bundle.mjs';

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(2)} kB`.padStart(9);

const typical = await bundleApp(root, typicalImport);
console.log(`Minified and gzipped, without React:\n`);
console.log(
  kilobytes(typical.size),
  ` Form, Field, FieldGroup, FieldArray (budget ${kilobytes(sizeBudget).trim()})`,
);

const additions = {
  'the rest of formkeel': "export * from 'formkeel';",
  'one locale (de)': "export { de } from 'formkeel/locales';",
  'formkeel/draft': "export * from 'formkeel/draft';",
  'formkeel/autosave': "export * from 'formkeel/autosave';",
  'formkeel/steps': "export * from 'formkeel/steps';",
  'formkeel/inspector': "export * from 'formkeel/inspector';",
};
for (const [name, source] of Object.entries(additions)) {
  const { size } = await bundleApp(root, typicalImport + source);
  console.log(kilobytes(size - typical.size), ` more for ${name}`);
}

const validator = await bundleApp(root, "export { Validator } from 'formkeel/core';");
console.log(kilobytes(validator.size), ' Validator alone');

if (process.argv.includes('--modules')) {
  console.log('\nMinified, by module:\n');
  for (const { name, bytes } of typical.modules.sort((a, b) => b.bytes - a.bytes)) {
    console.log(kilobytes(bytes), ` ${name}`);
  }
}
