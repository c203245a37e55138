// The files in fixtures/ are compiled, never run. Each `it` in them becomes a spec, which passes if
// its only errors are those that it announces, each with the announced words in its message.
import { expect } from 'chai';
import { readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  declarationOptions,
  errorsIn,
  languageService,
  sourceOptions,
  withReact18,
} from './compiler.js';

const DIRECTIVE = '@ts-expect-error';

function readFixture(name) {
  const path = join(import.meta.dirname, 'fixtures', name);
  const text = readFileSync(path, 'utf8');
  const cases = [];
  const announced = new Map();
  text.split('\n').forEach((content, line) => {
    const title = /^it\((['"])(.+)\1,/.exec(content)?.[2];
    const words = content
      .split(DIRECTIVE)[1]
      ?.replace(/\*\/\}$/, '')
      .trim();
    if (title) cases.push({ title, from: cases.length > 0 ? line : 0 });
    if (words !== undefined) announced.set(line + 1, words);
  });
  // The directive itself would accept any error, and hide it from us.
  return { path, text: text.replaceAll(DIRECTIVE, ''), cases, announced };
}

function surprisesIn({ announced }, errors) {
  const isAnnounced = ({ line, text }) => announced.has(line) && text.includes(announced.get(line));
  const missing = [...announced]
    .filter(([line]) => !errors.some((error) => error.line === line && isAnnounced(error)))
    .map(([line, words]) => ({ line, text: `No error that says: ${words}` }));
  return [
    ...errors.filter(
      ({ line }) => !announced.has(line) || missing.some((one) => one.line === line),
    ),
    ...missing,
  ];
}

const fixtures = readdirSync(join(import.meta.dirname, 'fixtures'))
  .filter((name) => /\.tsx?$/.test(name))
  .map(readFixture);

const projects = {
  'the source': () => sourceOptions,
  'the declarations, with exactOptionalPropertyTypes': () => ({
    ...declarationOptions(),
    exactOptionalPropertyTypes: true,
  }),
  'the declarations, with @types/react 18': () => withReact18(declarationOptions()),
};

for (const [project, optionsOf] of Object.entries(projects)) {
  describe(`types from ${project}`, () => {
    let program;
    before(() => {
      const files = Object.fromEntries(fixtures.map(({ path, text }) => [path, text]));
      program = languageService(files, { ...optionsOf(), types: ['mocha', 'node'] }).getProgram();
    });
    after(() => (program = undefined));

    for (const fixture of fixtures) {
      describe(basename(fixture.path), () => {
        fixture.cases.forEach(({ title, from }, index) => {
          it(title, () => {
            const to = fixture.cases[index + 1]?.from ?? Infinity;
            const surprises = surprisesIn(fixture, errorsIn(program, fixture.path))
              .filter(({ line }) => line >= from && line < to)
              .map(({ line, text }) => `line ${line + 1}: ${text}`);
            expect(surprises, surprises.join('\n')).to.be.empty;
          });
        });
      });
    }
  });
}
