import type { Parameters } from '@storybook/react-vite';

/** A story's parameters: the source for the Code panel, and the sentence above the form. */
export function example(source: string, summary: string): Parameters {
  return { summary, docs: { source: { code: source, language: 'tsx' } } };
}
