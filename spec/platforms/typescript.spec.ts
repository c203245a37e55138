import { expect } from 'chai';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { entries, root } from '../support/project.mjs';
import { here, library, limitsPage } from './library.mjs';

const ts = createRequire(import.meta.url)('typescript-oldest');

const mistakes = `
  import 'formkeel/style.css';
  import { useForm } from 'formkeel';
  ${Object.keys(entries)
    .map((entry, index) => `export * as entry${index} from '${entry}';`)
    .join('\n')}
  const form = useForm({ defaultValues: { rows: [{ age: 1 }] } });
  // @ts-expect-error
  form.setValue('rows.0.age', 'old');
  // @ts-expect-error
  export const field = <form.Field name="rows.0.agee" />;`;

/** Writes an app of the gallery's forms, where `formkeel` is the built package. Gives its files. */
function writeApp() {
  const [gallery, app] = [join(root, 'stories/forms'), join(here, '.cache/typescript')];
  const forms = readdirSync(gallery).filter((name) => /^\w+\.tsx$/.test(name));
  const sources = forms.map((name) => [name, readFileSync(join(gallery, name), 'utf8')]);
  mkdirSync(app, { recursive: true });
  return [...sources, ['mistakes.tsx', mistakes]].map(([name, source]) => {
    writeFileSync(join(app, name), source);
    return join(app, name);
  });
}

describe('the oldest TypeScript that the docs name', () => {
  it('compiles the declarations and the gallery’s forms, and refuses mistakes', () => {
    expect(limitsPage).to.contain(`TypeScript ${ts.versionMajorMinor} `);
    const files = writeApp();
    const { options } = ts.convertCompilerOptionsFromJson(
      { strict: true, target: 'es2022', module: 'preserve', jsx: 'react-jsx', types: [] },
      here,
    );
    const program = ts.createProgram(files, options);
    const errors = program
      .getSourceFiles()
      .filter(({ fileName }) => files.includes(fileName) || fileName.startsWith(library))
      .flatMap((file) => [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ]);
    expect(ts.formatDiagnostics(errors, ts.createCompilerHost(options))).to.equal('');
  });
});
