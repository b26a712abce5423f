import react from '@vitejs/plugin-react';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

/** Stories and tests import the package by its public names, and get the source. */
export default defineConfig({
  plugins: [react()],
  resolve: {
    alias: [
      { find: /^async-state-views$/, replacement: source('index.ts') },
      { find: /^async-state-views\//, replacement: source('') },
    ],
  },
});
