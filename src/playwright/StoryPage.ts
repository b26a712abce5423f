import type { Page } from '@playwright/test';
import { isRequestState, type RequestState } from '../requests/requestStates.js';
import { needsData, type Report, type Reporting } from '../testing/storyStates.js';
import { directPlay, readProgress, type Progress, type StorybookPage } from './directPlay.js';
import { passRetries } from './passRetries.js';
import { storyPath, type Globals, type Shot } from './shots.js';
import { stopAnimations } from './stopAnimations.js';
import { waitFor } from './waitFor.js';
import { watchRequests, type WaitForRequests } from './watchRequests.js';
import { longestTimer, readSlowestTimer, watchTimers } from './watchTimers.js';

export interface Site {
  url: string;
  /** Milliseconds to wait for a story's requests, and again for its loaders. */
  timeout: number;
}

/** As long as Playwright waits before it calls the network idle. */
const networkIdle = 500;

/** One story in one tab. */
export class StoryPage {
  readonly waitForRequests: WaitForRequests;

  constructor(
    readonly page: Page,
    readonly site: Site,
    readonly shot: Shot,
  ) {
    this.waitForRequests = watchRequests(page, site.timeout);
  }

  async open(): Promise<void> {
    const { page, site, shot } = this;
    await page.addInitScript(() => ((globalThis as Reporting).asyncStateReport = {}));
    await page.addInitScript(directPlay, shot.state !== 'real');
    await page.addInitScript(watchTimers, longestTimer);
    await page.goto(site.url + storyPath(shot.id, shot.state, shot.globals));
  }

  /** Waits for the story's state. If it is known to have had a view, a late one gets more time. */
  async settle(expectsView = false): Promise<Report> {
    const { page, site, shot } = this;
    if (isRequestState(shot.state)) return this.settleRequests(shot.state);
    await this.finish();
    await this.waitForRequests(networkIdle);
    const report = await this.report();
    checkGlobals(report, shot.globals);
    if (!report.hasView && !(await this.waitForLateView(expectsView))) return report;

    if (shot.state === 'real' || needsData(shot.state)) {
      await waitFor(() => page.evaluate(isLoaded), site.timeout);
    }
    await this.finish();
    return this.report();
  }

  /** Renders the story again with other globals, without loading the page again. */
  async switchGlobals(globals: Globals): Promise<Report> {
    await this.page.evaluate((globals) => {
      const channel = (globalThis as StorybookPage).__STORYBOOK_ADDONS_CHANNEL__!;
      return new Promise<void>((resolve) => {
        channel.once('storyFinished', resolve);
        channel.emit('updateGlobals', { globals });
      });
    }, globals);
    return this.settle();
  }

  async prepareForPicture(): Promise<void> {
    await this.page.evaluate(() => document.fonts.ready.then(() => {}));
    await this.page.evaluate(stopAnimations);
  }

  /** Throws if the story has failed. */
  async progress(): Promise<Progress> {
    const progress = await this.page.evaluate(readProgress);
    if (progress.failure) {
      throw new Error(`async-state-views: the story failed. ${progress.failure}`);
    }
    return progress;
  }

  private async settleRequests(state: RequestState): Promise<Report> {
    // A story that suspends on a held request never finishes.
    const isHeld = async () => state === 'requestPending' && (await this.report()).requests?.forced;
    await waitFor(async () => (await this.progress()).isFinished || !!(await isHeld()));
    await this.waitForRequests(networkIdle);
    checkGlobals(await this.report(), this.shot.globals);
    await passRetries(this.page, state, this.waitForRequests);
    await this.progress();
    return this.report();
  }

  /** A decorator may hold the story back with a timer. */
  private async waitForLateView(expectsView: boolean): Promise<boolean> {
    const hasView = async () => !!(await this.report()).hasView;
    const isHopeless = async () => !expectsView && !(await this.page.evaluate(readSlowestTimer));
    await waitFor(
      async () => (await isHopeless()) || hasView(),
      expectsView ? this.site.timeout : longestTimer,
    );
    if (!(await hasView())) return false;
    await this.waitForRequests(networkIdle);
    return true;
  }

  private finish(): Promise<boolean> {
    return waitFor(async () => (await this.progress()).isFinished);
  }

  private report(): Promise<Report> {
    return this.page.evaluate(() => (globalThis as Reporting).asyncStateReport!);
  }
}

function checkGlobals({ globals: known }: Report, globals: Globals): void {
  if (!known) {
    throw new Error(
      "async-state-views: add 'async-state-views/storybook' to Storybook's addons, and " +
        'asyncStates() to those of definePreview if you use it. Then build it again.',
    );
  }
  const unknown = Object.keys(globals).find((name) => !(name in known));
  if (unknown) throw new Error(`async-state-views: the Storybook has no global called ${unknown}.`);
}

/** Runs in the page. A team's own loader has none of our attributes, so the report counts too. */
function isLoaded(): boolean {
  const loaders = '[data-delayed=loading], [data-async-view=loader], [data-async-bones]';
  return !(globalThis as Reporting).asyncStateReport?.isLoading && !document.querySelector(loaders);
}
