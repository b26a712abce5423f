import { test as base, type PageAssertionsToHaveScreenshotOptions } from '@playwright/test';
import { resolve } from 'node:path';
import { requestStates } from '../requests/requestStates.js';
import { toolbarStates } from '../testing/storyStates.js';
import { callFromSpec } from './callFromSpec.js';
import { readStories } from './readStories.js';
import { serveFolder } from './serveFolder.js';
import { ShotRun } from './ShotRun.js';
import { shotName, storyPath, type Globals, type Shot, type ShotState } from './shots.js';

export interface AsyncStateTests {
  /** The folder of a built Storybook, from the working directory. */
  storybook: string;
  /** Each set of Storybook globals to take the screenshots with. @default [{}] */
  globals?: readonly Globals[];
  /** Picks the stories that have any of these tags. One that starts with `!` leaves stories out. */
  tags?: readonly string[];
  /** Request states are taken only if they are named. @default `real` and each state of a view */
  states?: readonly ShotState[];
  /** Milliseconds to wait for a story's requests, and again for its loaders. @default 5000 */
  timeout?: number;
  /** Options for `toHaveScreenshot`. */
  screenshot?: PageAssertionsToHaveScreenshotOptions;
}

const viewStates: ShotState[] = ['real', ...toolbarStates];
const allStates = [...viewStates, ...requestStates];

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
  states = viewStates,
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

  // The real state goes first, since it tells the most about the others.
  const ordered = allStates.filter((state) => states.includes(state));
  const shotsOfStories = stories.map(({ id }) =>
    ordered.flatMap((state) => globals.map((values): Shot => ({ id, state, globals: values }))),
  );
  const plan = { folder, shots: shotsOfStories.flat(), screenshot };
  // A global that cannot go in a URL is refused now, and not by every test.
  for (const values of globals) storyPath('', 'real', values);

  const test = base.extend<{ shotRun: ShotRun }, { storybookUrl: string }>({
    shotRun: ({ storybookUrl: url, browser }, provide, testInfo) =>
      provide(new ShotRun(plan, { url, timeout }, browser, testInfo)),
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

  function declareStory(shots: Shot[]): void {
    // A story's tests stay in one worker, in order, so that each can use what the last one found.
    test.describe.configure({ mode: 'default' });
    test.beforeEach(({ shotRun }, { title }) =>
      shotRun.skipIfKnown(shots.find((shot) => titleOf(shot) === title)!),
    );
    for (const shot of shots) test(titleOf(shot), ({ shotRun, page }) => shotRun.take(shot, page));
  }

  const call = callFromSpec(testAsyncStates);
  call(test.describe as (declare: () => void) => void, () => {
    // So that workers and shards split the stories, and not the one file.
    test.describe.configure({ mode: 'parallel' });
    for (const shots of shotsOfStories) test.describe(() => declareStory(shots));
  });
}

function titleOf({ id, state, globals }: Shot): string {
  return `${id} ${shotName(state, globals)}`;
}
