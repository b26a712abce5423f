import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of `src`, from the top. Each may import only from the rows below its own. */
const layers = [
  ['audit'],
  ['storybook', 'playwright'],
  ['headless', 'tanstack', 'testing', 'locales'],
  ['requests'],
  ['components'],
  ['paging', 'group'],
  ['switch'],
  ['views'],
  ['timing', 'announce', 'focus'],
  ['dom'],
  ['provider', 'merge'],
  ['errors'],
  ['status'],
  ['sources'],
];
const withoutReact = ['requests', 'errors', 'status', 'sources'];
const dataLibraries = ['@tanstack/*', 'react-query', 'swr', '@apollo/*', '@reduxjs/*', 'urql'];

function importRules(folder, row) {
  const notBelow = layers
    .slice(0, row + 1)
    .flat()
    .filter((other) => other !== folder);
  const patterns = [
    {
      regex: `^(\\.\\./)+(index\\.js|(${notBelow.join('|')})/)|^async-state-views`,
      message: 'Imports point down the layers only.',
    },
  ];
  const forbid = (group, message) => patterns.push({ group, message });
  if (folder !== 'tanstack') forbid(dataLibraries, 'Adapters read results by their shape.');
  if (folder === 'switch' || folder === 'group') {
    forbid(
      ['**/views/*', '**/adapters/*', '**/allAdapters.js', '**/describeError.js'],
      'Views, adapters and the describer come with the kit.',
    );
  }
  if (withoutReact.includes(folder)) forbid(['react', 'react-dom'], 'This layer has no React.');

  return {
    files: [`src/${folder}/**/*.{ts,tsx}`],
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
  {
    files: ['.storybook/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { group: ['**/stories/**'], message: 'Stories import the preview, never the reverse.' },
          ],
        },
      ],
    },
  },
  layers.flatMap((folders, row) => folders.map((folder) => importRules(folder, row))),
);
