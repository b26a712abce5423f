import '@testing-library/jest-dom/vitest';
import { cleanup, configure } from '@testing-library/react';
import fc from 'fast-check';
import { afterEach, vi } from 'vitest';
import './failOnConsole';

configure({
  reactStrictMode: true,
  asyncUtilTimeout: 4000,
  defaultIgnore: 'script, style, [data-async-announcer]',
});
fc.configureGlobal({ seed: 20261221, numRuns: 200 });

afterEach(() => {
  cleanup();
  vi.useRealTimers();
  vi.restoreAllMocks();
});
