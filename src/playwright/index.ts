import { expect, test as base, type PageAssertionsToHaveScreenshotOptions } from '@playwright/test';
import { resolve } from 'node:path';
import { toolbarStates } from '../testing/storyStates.js';
import { callFromSpec } from './callFromSpec.js';
import { readStories } from './readStories.js';
import { serveFolder } from './serveFolder.js';
import { shotName, storyPath, type Globals, type ShotState } from './shots.js';
import { showStory } from './showStory.js';

export interface AsyncStateTests {
  /** The folder of a built Storybook, from the working directory. */
  storybook: string;
  /** Each set of Storybook globals to take the screenshots with. @default [{}] */
  globals?: readonly Globals[];
  /** Picks the stories that have any of these tags. One that starts with `!` leaves stories out. */
  tags?: readonly string[];
  /** @default `real` and all that the toolbar can force */
  states?: readonly ShotState[];
  /** Milliseconds to wait for a story's requests, and again for its loaders. @default 5000 */
  timeout?: number;
  /** Options for `toHaveScreenshot`. */
  screenshot?: PageAssertionsToHaveScreenshotOptions;
}

const allStates: ShotState[] = ['real', ...toolbarStates];

/** Hinting, subpixel text and the GPU differ between machines, and partial repaints between runs. */
const stablePixels = [
  '--font-render-hinting=none',
  '--disable-lcd-text',
  '--disable-gpu',
  '--disable-partial-raster',
];

/** Declares a screenshot test for each story, state and set of globals. Call it in a spec file. */
export function testAsyncStates({
  storybook,
  globals = [{}],
  tags = [],
  states = allStates,
  timeout = 5000,
  screenshot,
}: AsyncStateTests): void {
  const folder = resolve(storybook);
  const stories = readStories(folder, tags);
  if (!globals.length || !states.length || states.some((state) => !allStates.includes(state))) {
    throw new Error(
      `async-state-views: pass at least one set of globals, and states from ${allStates.join(', ')}.`,
    );
  }

  const test = base.extend<object, { storybookUrl: string }>({
    launchOptions: [
      ({ launchOptions, browserName }, provide) =>
        provide(
          browserName === 'chromium'
            ? {
                executablePath: process.env.CHROMIUM_PATH,
                ...launchOptions,
                args: [...stablePixels, ...(launchOptions.args ?? [])],
              }
            : launchOptions,
        ),
      { scope: 'worker' },
    ],
    storybookUrl: [
      // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it.
      async ({}, provide) => {
        const { url, close } = await serveFolder(folder);
        await provide(url);
        close();
      },
      { scope: 'worker' },
    ],
  });

  const call = callFromSpec(testAsyncStates);
  call(test.describe as (declare: () => void) => void, () => {
    // So that shards split the tests, and not the one file.
    test.describe.configure({ mode: 'parallel' });

    for (const { id } of stories) {
      for (const state of states) {
        for (const values of globals) {
          const name = shotName(state, values);
          const path = storyPath(id, state, values);

          test(`${id} ${name}`, async ({ page, storybookUrl }) => {
            const nothingToShow = await showStory(page, {
              url: storybookUrl + path,
              state,
              globals: values,
              timeout,
            });
            test.skip(!!nothingToShow, nothingToShow);
            // Playwright's own threshold would let a changed tint pass.
            await expect(page).toHaveScreenshot([id, `${name}.png`], {
              fullPage: true,
              threshold: 0.02,
              ...screenshot,
            });
          });
        }
      }
    }
  });
}
