import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import structure from './tools/eslint-plugin.mjs';

export default defineConfig(
  globalIgnores([
    '**/dist/',
    '**/.cache/',
    '**/.next/',
    '**/next-env.d.ts',
    'coverage/',
    'storybook-static/',
  ]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['**/*.{js,jsx,cjs,mjs,ts,tsx}'],
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      curly: ['error', 'multi-line'],
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-warning-comments': 'error',
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['lib/**/*.{ts,tsx}'],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    plugins: { structure },
    rules: { 'structure/imports': 'error', 'structure/ownership': 'error' },
  },
  {
    files: ['lib/{values,validation,kernel,form,dom,locales}/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^react(-dom)?(/|$)', message: 'This layer runs without React.' }] },
      ],
    },
  },
  // People copy the stories into their apps, so they must also suit React Compiler.
  { files: ['stories/**/*.{ts,tsx}'], rules: reactHooks.configs.flat.recommended.rules },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['spec/**/*.{js,jsx,cjs,mjs,ts,tsx}'],
    languageOptions: { globals: globals.mocha },
    rules: {
      // Chai asserts with getters: expect(valid).to.be.true.
      '@typescript-eslint/no-unused-expressions': 'off',
      'no-restricted-properties': [
        'error',
        ...['describe', 'it'].flatMap((object) => [
          { object, property: 'only' },
          { object, property: 'skip' },
        ]),
      ],
    },
  },
);
