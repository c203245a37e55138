import { join } from 'node:path';
import { expect } from 'chai';
import { examplesIn, languagesIn, pages } from '../docs/pages.js';
import { ensureInstalled } from '../support/install.mjs';
import { root } from '../support/project.mjs';
import { declarationOptions, errorsIn, languageService } from './compiler.js';

const examples = pages.flatMap(examplesIn);
const faulty = {
  page: 'faulty.md',
  line: 10,
  fileName: 'faulty.tsx',
  code: "import { Field } from 'formkeel';\nexport const nameless = <Field />;",
};

// From spec/widgets, both the UI kits and the root's packages resolve.
const pathOf = ({ fileName }) => join(root, 'spec/widgets', fileName);

describe('the examples in the README and docs/', () => {
  let program;

  const errorsOf = (example) =>
    errorsIn(program, pathOf(example)).map(
      ({ line, text }) => `${example.page}:${example.line + line}: ${text}`,
    );

  before(function () {
    this.timeout(600_000);
    ensureInstalled('spec/widgets');
    const files = [...examples, faulty].map((example) => [pathOf(example), example.code]);
    program = languageService(Object.fromEntries(files), declarationOptions()).getProgram();
  });

  for (const example of examples) {
    it(`compile under strict: ${example.page}:${example.line}`, () => {
      const errors = errorsOf(example);
      expect(errors, errors.join('\n')).to.be.empty;
    });
  }

  it('are all marked ts or tsx, so that none escapes the compiler', () => {
    const languages = new Set(pages.flatMap(languagesIn));
    const known = ['ts', 'tsx', 'sh', 'json', 'html', 'css', 'text'];
    expect(known).to.include.members([...languages]);
  });

  it('would be refused for a mistake, by page and line', () => {
    expect(errorsOf(faulty)).to.have.lengthOf(1);
    expect(errorsOf(faulty)[0]).to.match(/^faulty\.md:11: .*'name'/s);
  });
});
