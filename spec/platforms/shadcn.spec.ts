import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { registryItemSchema } from 'shadcn/schema';
import { library } from './library.mjs';

const read = (name) => readFileSync(join(library, 'dist/shadcn', name), 'utf8');

describe('the registry item', () => {
  it('is accepted by shadcn’s schema, and names the components that its file imports', () => {
    const item = registryItemSchema.parse(JSON.parse(read('form-fields.json')));
    expect(item.files.map(({ content }) => content)).to.eql([read('form-fields.tsx')]);
    expect(item.registryDependencies).to.eql([
      'checkbox',
      'field',
      'input',
      'radio-group',
      'select',
      'switch',
      'textarea',
    ]);
  });
});
