import { expect } from '@playwright/test';
import type {
  Browser,
  Page,
  PageAssertionsToHaveScreenshotOptions,
  TestInfo,
} from '@playwright/test';
import { isRequestState } from '../requests/requestStates.js';
import { baselineName, findBaseline } from './baselines.js';
import type { Shot } from './shots.js';
import { findSkip, Skips, type Skip } from './skips.js';
import { comesToRest, openOnStoppedClock } from './stopClock.js';
import { StoryPage, type Site } from './StoryPage.js';

export interface Plan {
  folder: string;
  /** Every screenshot, in the order of the tests. */
  shots: readonly Shot[];
  screenshot: PageAssertionsToHaveScreenshotOptions | undefined;
}

/** What one test does: it takes its screenshot, or says why there is none to take. */
export class ShotRun {
  private readonly skips: Skips;
  private readonly timePerLoad: number;

  constructor(
    private readonly plan: Plan,
    private readonly site: Site,
    private readonly browser: Browser,
    private readonly testInfo: TestInfo,
  ) {
    this.skips = new Skips(plan.folder, testInfo);
    this.timePerLoad = testInfo.timeout;
  }

  /** Ends the test with no page, if an earlier one has found that there is nothing to take. */
  async skipIfKnown(shot: Shot): Promise<void> {
    const skip = this.skips.get(shot);
    if (skip && (skip.isChosen || !findBaseline(shot, this.testInfo))) await this.skip(shot, skip);
  }

  async take(shot: Shot, page: Page): Promise<void> {
    const story = new StoryPage(page, this.site, shot);
    const skip = await this.visit(story);
    if (skip) return this.skip(shot, skip);

    await story.prepareForPicture();
    if (await comesToRest(page)) return this.compare(story);

    await this.inNewPage(shot, async (stopped) => {
      await openOnStoppedClock(stopped);
      await this.compare(stopped);
    });
  }

  private async visit(story: StoryPage): Promise<Skip | undefined> {
    const { shot } = story;
    const hasRequestState = isRequestState(shot.state);
    // So that the waits between retries can be skipped.
    if (hasRequestState) await story.page.clock.install();
    await story.open();
    const report = await story.settle(!!findBaseline(shot, this.testInfo));
    this.skips.learn(this.plan.shots, shot, report);
    if (!report.hasView && !hasRequestState) await this.tryOtherGlobals(story);
    return findSkip(shot, shot, report);
  }

  /** A global, such as a role, may bring a view on. Asking this page spares a load for each set. */
  private async tryOtherGlobals(story: StoryPage): Promise<void> {
    const { id, state } = story.shot;
    const namesOf = ({ globals }: Shot) => Object.keys(globals).sort().join();
    const others = this.plan.shots.filter(
      (shot) => shot.id === id && shot.state === state && namesOf(shot) === namesOf(story.shot),
    );

    for (const shot of others.filter((other) => !this.skips.get(other))) {
      this.allowAnotherLoad();
      // If the story fails with these globals, their own test will say so.
      const report = await story.switchGlobals(shot.globals).catch(() => undefined);
      if (!report || report.hasView) return;
      this.skips.learn(this.plan.shots, shot, report);
    }
  }

  private compare({ page, shot }: StoryPage): Promise<void> {
    // Playwright's own threshold would let a changed tint pass.
    const options = { fullPage: true, threshold: 0.02, ...this.plan.screenshot };
    return expect(page).toHaveScreenshot(baselineName(shot), options);
  }

  private async skip(shot: Shot, { reason, isChosen }: Skip): Promise<void> {
    const baseline = findBaseline(shot, this.testInfo);
    if (baseline && !isChosen) {
      throw new Error(
        `async-state-views: ${reason}, but it has a baseline. If that is meant, delete ${baseline}`,
      );
    }
    if (shot === this.plan.shots.at(-1)) await this.requireOnePicture();
    this.testInfo.skip(true, `No screenshot: ${reason}.`);
  }

  /** The last test answers for the whole Storybook, so a shard with nothing to take still passes. */
  private async requireOnePicture(): Promise<void> {
    const { shots } = this.plan;
    const hasBaseline = (shot: Shot) => !!findBaseline(shot, this.testInfo);
    if (shots.some((shot) => !this.skips.get(shot) && hasBaseline(shot))) return;

    for (const shot of shots) {
      if (this.skips.get(shot)) continue;
      // A story that fails is not skipped either, and its own test tells of it.
      const skip = await this.inNewPage(shot, (story) => this.visit(story).catch(() => undefined));
      if (!skip) return;
    }
    const reasons = new Set(shots.map((shot) => this.skips.get(shot)?.reason));
    throw new Error(
      `async-state-views: every story was skipped, so nothing was tested (${[...reasons].join('; ')}). ` +
        'Check `tags` and `states`, and that the stories and the addon use one copy of the package.',
    );
  }

  /** In a context of its own: MSW's worker may not survive a second load in the same one. */
  private async inNewPage<Result>(
    shot: Shot,
    work: (story: StoryPage) => Promise<Result>,
  ): Promise<Result> {
    this.allowAnotherLoad();
    const page = await this.browser.newPage();
    try {
      return await work(new StoryPage(page, this.site, shot));
    } finally {
      await page.close();
    }
  }

  private allowAnotherLoad(): void {
    this.testInfo.setTimeout(this.testInfo.timeout + this.timePerLoad);
  }
}
