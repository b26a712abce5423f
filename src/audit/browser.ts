import type * as playwright from '@playwright/test';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { UsageError } from './UsageError.js';

const require = createRequire(import.meta.url);

export const launchOptions = {
  executablePath: process.env.CHROMIUM_PATH || undefined,
  args: ['--disable-background-networking', '--disable-component-update', '--disable-gpu'],
};

/** The project's own copy comes first, since its browser is the one that is installed. */
export function findPlaywright(): string {
  for (const { resolve } of [createRequire(join(process.cwd(), 'package.json')), require]) {
    try {
      return resolve('@playwright/test');
    } catch {
      continue;
    }
  }
  throw new UsageError(
    'the audit needs Playwright Test. Run `npm install --save-dev @playwright/test`, and then `npx playwright install chromium`.',
  );
}

export function loadPlaywright(file: string): typeof playwright {
  return require(file) as typeof playwright;
}

/** Says once what every story would otherwise fail on. */
export async function checkBrowser(file: string): Promise<void> {
  const browser = await loadPlaywright(file)
    .chromium.launch(launchOptions)
    .catch((error: Error) => {
      const { executablePath } = launchOptions;
      const advice = executablePath
        ? `CHROMIUM_PATH is ${executablePath}. Set it to a Chromium that runs here, or unset it.`
        : 'Run `npx playwright install --with-deps chromium`, or set CHROMIUM_PATH to one that you have.';
      throw new UsageError(`Chromium did not start. ${advice}\n${error.message.split('\n')[0]}`);
    });
  try {
    if (!(await browser.newPage()).clock) {
      throw new UsageError('the audit needs `@playwright/test` 1.45 or later, for its clock.');
    }
  } finally {
    await browser.close();
  }
}
