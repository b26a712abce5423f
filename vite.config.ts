import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

/** Stories and tests import the package by its public names, and get the source. */
export default defineConfig({
  plugins: [react(), tailwindcss()],
  // Vite reloads the page when it meets a package that it has not bundled, which ends a test run.
  optimizeDeps: {
    include: [
      '@mswjs/interceptors',
      '@mswjs/interceptors/fetch',
      '@mswjs/interceptors/XMLHttpRequest',
      '@mui/material',
      '@tanstack/react-router',
      '@tanstack/react-virtual',
      'class-variance-authority',
      'cmdk',
      'lucide-react',
      'react-aria-components',
      'react-dom/client',
      'react-dom/server',
      'recharts',
      'styled-components',
      'tailwind-merge',
    ],
  },
  resolve: {
    alias: [
      { find: /^async-state-views$/, replacement: source('index.ts') },
      { find: /^async-state-views\//, replacement: source('') },
    ],
  },
});
