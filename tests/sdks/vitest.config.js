import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

const root = resolve(import.meta.dirname, '../..');

// React and the test tools are those of the project, so run `npm ci` there first.
export default defineConfig({
  root,
  resolve: { alias: { 'async-state-views': `${root}/src/index.ts` } },
  test: {
    environment: 'jsdom',
    include: ['tests/sdks/hooks/*.test.jsx'],
    setupFiles: [`${root}/tests/support/setupUnit.ts`],
    testTimeout: 30_000,
  },
});
