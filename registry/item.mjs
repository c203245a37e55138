import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const content = readFileSync(join(import.meta.dirname, 'form-fields.tsx'), 'utf8');

/** What `shadcn add` reads. The build writes it to dist/shadcn/form-fields.json. */
export const registryItem = {
  $schema: 'https://ui.shadcn.com/schema/registry-item.json',
  name: 'form-fields',
  type: 'registry:component',
  title: 'Formkeel fields',
  description: 'Typed form fields for Formkeel, drawn with shadcn/ui.',
  registryDependencies: [...content.matchAll(/'@\/components\/ui\/([\w-]+)'/g)].map(
    ([, name]) => name,
  ),
  files: [{ path: 'registry/form-fields.tsx', type: 'registry:component', content }],
};
