import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Plugin } from 'vite';

const ID = 'virtual:tailwind.css';
const SOURCES = ['Shadcn.tsx', 'shadcn-ui.tsx'];

interface Tailwind {
  compile(css: string): Promise<{ build(classes: string[]): string }>;
}

/** The utilities of the shadcn story. Tailwind's reset is left out, as it would reach every story. */
async function utilities(): Promise<string> {
  const fromKits = createRequire(new URL('../spec/widgets/package.json', import.meta.url));
  const theme = readFileSync(fromKits.resolve('tailwindcss/theme.css'), 'utf8');
  const words = SOURCES.flatMap((name) =>
    readFileSync(new URL(`../stories/ui-kits/${name}`, import.meta.url), 'utf8').split(/[\s"'`]+/),
  );
  const { compile } = fromKits('tailwindcss') as Tailwind;
  return (await compile(`${theme} @tailwind utilities;`)).build(words);
}

export function tailwind(): Plugin {
  return {
    name: 'tailwind',
    enforce: 'pre',
    resolveId: (source) => (source === ID ? `\0${ID}` : null),
    load: (id) => (id === `\0${ID}` ? utilities() : null),
  };
}
