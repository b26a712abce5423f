import type { PlaywrightTestConfig } from '@playwright/test';
import { join } from 'node:path';
import { launchOptions } from '../browser.js';
import { readJob } from '../job.js';

const { work, workers, shard } = readJob();

export default {
  testDir: '.',
  testMatch: 'stories.js',
  outputDir: join(work, 'playwright'),
  reporter: './reporter.js',
  fullyParallel: true,
  workers,
  shard,
  // Each load of a story has its own limit.
  timeout: 0,
  // These files are built already.
  build: { external: ['**'] },
  use: { launchOptions },
} satisfies PlaywrightTestConfig;
