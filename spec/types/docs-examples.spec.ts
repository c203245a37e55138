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

/** What an app would have, and spec/widgets has not. */
const appPaths = Object.fromEntries(
  Object.entries({
    'formkeel/style.css': 'style/style.d.ts',
    'react-hook-form': 'spec/apps/node_modules/react-hook-form',
    'react-router': 'spec/apps/node_modules/react-router',
    '@tanstack/react-query': 'spec/apps/node_modules/@tanstack/react-query',
    '@/components/form-fields': 'registry/form-fields.tsx',
    '@/components/ui/*': 'stories/ui-kits/shadcn-ui.tsx',
    '@radix-ui/*': 'spec/widgets/node_modules/@radix-ui/*',
  }).map(([name, path]) => [name, [join(root, path)]]),
);

describe('the examples in the README and docs/', () => {
  let program;

  const errorsOf = (example) =>
    errorsIn(program, pathOf(example)).map(
      ({ line, text }) => `${example.page}:${example.line + line}: ${text}`,
    );

  before(function () {
    this.timeout(600_000);
    ensureInstalled('spec/widgets');
    ensureInstalled('spec/apps');
    const files = [...examples, faulty].map((example) => [pathOf(example), example.code]);
    const options = declarationOptions();
    const paths = { ...options.paths, ...appPaths };
    program = languageService(Object.fromEntries(files), { ...options, paths }).getProgram();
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
