import { expect } from 'chai';
import { declarationOptions, errorsIn, languageService, virtualPath } from './compiler.js';

/** The errors in `text`, and in those of our declarations that it loads. */
function errorsOf(text, overrides) {
  const options = { ...declarationOptions(), skipLibCheck: false, ...overrides };
  const path = virtualPath('app.tsx');
  const program = languageService({ [path]: text }, options).getProgram();
  const ours = program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.includes('.formkeel-types-'));
  expect(ours).not.to.be.empty;
  return [path, ...ours.map(({ fileName }) => fileName)].flatMap((file) =>
    errorsIn(program, file).map((error) => `${file}: ${error.text}`),
  );
}

describe('the declarations', () => {
  it('compile on a server that has no DOM types', () => {
    const text = `
      import { Validator, createForm } from 'formkeel/core';
      const result = new Validator({ photo: { type: File, required: true } }).validateSync(new FormData());
      export const size: number = result.valid ? result.values.photo.size : 0;
      export const age: number = createForm({ defaultValues: { age: 1 } }).getValue('age');`;
    expect(errorsOf(text, { lib: ['lib.es2022.d.ts'] })).to.eql([]);
  });

  it('give messages the type that an app registers', () => {
    const text = `
      import { expectTypeOf } from 'expect-type';
      import type { ReactElement } from 'react';
      import { useField, useForm } from 'formkeel';
      declare module 'formkeel' {
        interface Register { message: ReactElement }
      }
      expectTypeOf(useField('a').error).toEqualTypeOf<ReactElement | undefined>();
      expectTypeOf(useForm<{ a: 1 }>().errors.a).toEqualTypeOf<ReactElement | undefined>();`;
    expect(errorsOf(text)).to.eql([]);
  });
});
