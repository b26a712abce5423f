import { errors, type Page } from '@playwright/test';
import type { Reporting } from '../testing/storyStates.js';
import type { Globals, ShotState } from './shots.js';

interface Preview extends Reporting {
  __STORYBOOK_ADDONS_CHANNEL__?: {
    last(event: string): [{ message?: string; title?: string }?] | undefined;
  };
}

interface Shot {
  url: string;
  state: ShotState;
  globals: Globals;
  timeout: number;
}

/** Opens a story and waits for its state. Returns why there is nothing to photograph, if so. */
export async function showStory(
  page: Page,
  { url, state, globals, timeout }: Shot,
): Promise<string | undefined> {
  await page.addInitScript(() => ((globalThis as Preview).asyncStateReport = {}));
  await page.goto(url);

  const { failure } = (await (await page.waitForFunction(readOutcome)).jsonValue()) || {};
  if (failure) throw new Error(`async-state-views: the story failed. ${failure}`);

  // A story may hold a request open for ever, so running out of time is no failure.
  await page.waitForLoadState('networkidle', { timeout }).catch(ignoreTimeout);
  const { globals: known, hasView } = await readReport(page);
  if (!known) {
    throw new Error(
      "async-state-views: add 'async-state-views/storybook' to Storybook's addons, and build it again.",
    );
  }
  const unknown = Object.keys(globals).find((name) => !(name in known));
  if (unknown) throw new Error(`async-state-views: the Storybook has no global called ${unknown}.`);
  if (!hasView) return 'It has no async view.';

  const needsData = state === 'refreshing' || state === 'failedRefresh';
  if (needsData || state === 'real') {
    await page.waitForFunction(isLoaded, undefined, { timeout }).catch(ignoreTimeout);
    if (needsData && !(await readReport(page)).hasData) return 'It has no data to refresh.';
  }
  await page.evaluate(() => document.fonts.ready.then(() => {}));
}

function readReport(page: Page) {
  return page.evaluate(() => (globalThis as Preview).asyncStateReport!);
}

function ignoreTimeout(error: unknown): void {
  if (!(error instanceof errors.TimeoutError)) throw error;
}

// These two run in the page.

function readOutcome(): { failure?: string } | false {
  const channel = (globalThis as Preview).__STORYBOOK_ADDONS_CHANNEL__;
  const failures = [
    'configError',
    'storyMissing',
    'storyErrored',
    'storyThrewException',
    'playFunctionThrewException',
  ];
  for (const event of failures) {
    const details = channel?.last(event);
    if (details) return { failure: details[0]?.message ?? details[0]?.title ?? event };
  }
  return !!channel?.last('storyRendered') && {};
}

function isLoaded(): boolean {
  return !document.querySelector(
    '[data-delayed=loading], [data-async-view=loader], [data-async-bones]',
  );
}
