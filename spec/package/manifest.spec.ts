import { expect } from 'chai';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { pages, relativeLinksIn, resolves } from '../docs/pages.js';
import { entries, root } from '../support/project.mjs';
import { appWithoutReact, packedApp, runNode, tarball } from './apps.mjs';

const installed = (...path) => join(packedApp(), 'node_modules/formkeel', ...path);

function readModules(format) {
  return readdirSync(installed('dist', format), { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .map((file) => ({ file, code: readFileSync(installed('dist', format, file), 'utf8') }));
}

describe('the packed files', () => {
  it('pass publint', async () => {
    const bytes = new Uint8Array(readFileSync(tarball()));
    const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, strict: true });
    expect(messages.map((message) => formatMessage(message, pkg))).to.eql([]);
  });

  it('pass attw', () => {
    // attw takes every entry for a script.
    const options = ['--exclude-entrypoints', 'style.css'];
    expect(runNode(root, 'node_modules/.bin/attw', tarball(), ...options)).to.contain(
      'No problems found',
    );
  });

  it('bring no other package with them', () => {
    const packages = readdirSync(join(appWithoutReact(), 'node_modules'));
    expect(packages.filter((name) => !name.startsWith('.'))).to.eql(['formkeel']);
  });

  for (const page of [...pages, 'llms.txt']) {
    it(`include ${page}, and all that it links to`, () => {
      expect(existsSync(installed(page))).to.equal(true);
      expect(relativeLinksIn(page).filter((href) => !resolves(href, page, installed()))).to.eql([]);
    });
  }

  it('have declarations that compile in an app without Node’s types', () => {
    const source = Object.keys(entries).map((entry, i) => `export * as entry${i} from '${entry}';`);
    const files = ['app.mts', 'app.cts'];
    for (const file of files) writeFileSync(join(packedApp(), file), source.join('\n'));
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    const options = ['--noEmit', '--strict', '--module', 'node16', '--target', 'es2022'];
    expect(runNode(packedApp(), tsc, ...options, ...files)).to.equal('');
  });

  for (const format of ['esm', 'cjs']) {
    it(`mark React modules, and no others, 'use client' in ${format}`, () => {
      const modules = readModules(format);
      const isMarked = ({ code }) => /^("use strict";\n)?"use client";/.test(code);
      const usesReact = ({ code }) => /(from |require\()"react(-dom)?["/]/.test(code);
      const isInReactFolder = ({ file }) => /^(react|draft|autosave|steps|inspector)\b/.test(file);
      const names = (list) => list.map(({ file }) => file);

      expect(modules.filter(usesReact)).not.to.be.empty;
      expect(names(modules.filter((m) => usesReact(m) && !isMarked(m))), 'unmarked').to.eql([]);
      expect(names(modules.filter((m) => isMarked(m) && !isInReactFolder(m))), 'marked').to.eql([]);
    });

    it(`map every ${format} module to its source`, () => {
      for (const { file, code } of readModules(format)) {
        const map = JSON.parse(readFileSync(installed('dist', format, `${file}.map`), 'utf8'));
        expect(code, file).to.contain('//# sourceMappingURL=');
        expect(map.sourcesContent, file).to.have.length(map.sources.length);
      }
    });
  }
});
