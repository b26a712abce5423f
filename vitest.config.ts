import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { resolve } from 'node:path';
import {
  defineConfig,
  mergeConfig,
  type Plugin,
  type TestProjectInlineConfiguration,
} from 'vitest/config';
import type { BrowserCommand, BrowserConfigOptions } from 'vitest/node';
import { comparesScreenshots, launchOptions } from './scripts/chromium.js';
import { compareScreenshots } from './scripts/compare-screenshots.js';
import { reactCompiler } from './scripts/react-compiler.js';
import viteConfig from './vite.config.ts';

const emulateMedia: BrowserCommand<[object]> = ({ page }, media) => page.emulateMedia(media);

/** The suites for states, adapters, focus and announcements, which hold for any team's views too. */
const sharedSuites = [
  'src/{announce,group,timing}/*.test.tsx',
  'src/components/{AsyncBoundary,withAsyncView}.test.tsx',
  'src/switch/{dismissals,emptiness,mutations,retry}.test.tsx',
  'tests/unit/{conformance,keyChange,offline,paging,recovery,refresh,retry,wrongRecord}.test.tsx',
  'tests/differential/*.test.tsx',
];

const withBareKit: Plugin = {
  name: 'bare-kit',
  enforce: 'pre',
  resolveId: (id, importer) =>
    id === resolve('src/index.ts') && /\.test\.tsx$|tests\//.test(importer ?? '')
      ? resolve('tests/support/bareEntry.ts')
      : null,
};

function inChromium(): BrowserConfigOptions {
  return {
    enabled: true,
    headless: true,
    instances: [{ browser: 'chromium' }],
    // Larger than any story, since Vitest scales down a frame that does not fit.
    provider: playwright({
      launchOptions: launchOptions(),
      contextOptions: {
        viewport: { width: 1200, height: 5000 },
        locale: 'en-US',
        timezoneId: 'UTC',
      },
    }),
    api: { host: '127.0.0.1', allowWrite: true },
    commands: { emulateMedia },
    screenshotFailures: false,
    fileParallelism: false,
  };
}

function stories(theme: 'light' | 'dark', groupOrder: number): TestProjectInlineConfiguration {
  return {
    extends: true,
    plugins: [reactCompiler(), storybookTest({ initialGlobals: { theme } })],
    test: {
      name: `stories-${theme}`,
      // Loading Storybook anew for each file would take longer than the stories do.
      isolate: false,
      setupFiles: ['tests/support/setupStories.ts'],
      globalSetup: ['tests/support/announceSkip.ts'],
      provide: { comparesScreenshots: comparesScreenshots() },
      sequence: { groupOrder },
      browser: {
        ...inChromium(),
        expect: {
          toMatchScreenshot: {
            comparatorName: 'allowingDrift',
            comparators: { allowingDrift: compareScreenshots },
            resolveScreenshotPath: ({ arg, ext }) => resolve('tests/baselines', theme, arg + ext),
            resolveDiffPath: ({ arg, ext }) => resolve('test-results', theme, arg + ext),
          },
        },
      },
    },
  };
}

export default mergeConfig(
  viteConfig,
  defineConfig({
    test: {
      testTimeout: 30_000,
      maxWorkers: 2,
      attachmentsDir: 'test-results',
      projects: [
        {
          extends: true,
          test: {
            name: 'unit',
            environment: 'jsdom',
            include: [
              'src/**/*.test.{ts,tsx}',
              'tests/{unit,differential,errors,audit}/**/*.test.*',
            ],
            setupFiles: ['tests/support/setupUnit.ts'],
          },
        },
        {
          extends: true,
          plugins: [withBareKit],
          test: {
            name: 'bare-kit',
            environment: 'jsdom',
            include: sharedSuites,
            setupFiles: ['tests/support/setupUnit.ts', 'tests/support/setupBareKit.ts'],
          },
        },
        {
          extends: true,
          plugins: [reactCompiler()],
          test: {
            name: 'browser',
            include: ['tests/browser/**/*.test.tsx'],
            setupFiles: ['tests/support/setupBrowser.ts'],
            sequence: { groupOrder: 1 },
            browser: inChromium(),
          },
        },
        stories('light', 2),
        // Storybook's own Run tests button gives every story project the same name, so it gets one.
        ...(process.env.VITEST_STORYBOOK ? [] : [stories('dark', 2)]),
        {
          test: {
            name: 'built',
            include: ['tests/built/*.test.ts', 'tests/compatibility/*.test.tsx'],
            // A test of many page loads shares two cores with the audit's browsers.
            testTimeout: 240_000,
            maxWorkers: 2,
          },
        },
        {
          test: {
            name: 'apps',
            include: ['tests/apps/*.test.ts'],
            globalSetup: ['tests/apps/packOnce.ts'],
            testTimeout: 600_000,
            hookTimeout: 600_000,
            fileParallelism: false,
            sequence: { groupOrder: 3 },
          },
        },
      ],
    },
  }),
);

declare module 'vitest' {
  interface ProvidedContext {
    comparesScreenshots: boolean;
  }
}

declare module 'vitest/browser' {
  interface ScreenshotComparatorRegistry {
    allowingDrift: object;
  }
}
