import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of `src`, from the top. Each may import only from those below it. */
const layers = ['testing', 'tanstack', 'switch', 'views', 'hooks', 'theme', 'adapters', 'core'];
const dataLibraries = ['@tanstack/*', 'react-query', 'swr', '@apollo/*', '@reduxjs/*', 'urql'];

function importRules(layer, index) {
  const patterns = [];
  const forbid = (group, message) => group.length > 0 && patterns.push({ group, message });

  forbid(
    layers.slice(0, index).map((above) => `../${above}/*`),
    'Imports point down the layers only.',
  );
  if (layer !== 'tanstack') forbid(dataLibraries, 'Adapters read results by their shape.');
  if (layer === 'adapters' || layer === 'core') forbid(['react'], 'This layer has no React.');

  return {
    files: [`src/${layer}/**/*.{ts,tsx}`],
    ignores: ['**/*.test.*'],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  globalIgnores(['dist', 'storybook-static', 'test-results']),
  js.configs.recommended,
  typescript.configs.recommended,
  reactHooks.configs.flat.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_' },
      ],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.*'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  layers.map(importRules),
);
