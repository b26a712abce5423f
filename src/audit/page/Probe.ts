import { askAgain, type Occasion } from '../../requests/askAgain.js';
import { pageTraffic } from '../../requests/pageTraffic.js';
import type { Plan } from '../../requests/requestStates.js';
import type { Screen, SeenEndpoint } from '../observed.js';
import { contentBox } from './contentBox.js';
import { followStory, type StoryProgress } from './followStory.js';
import { isEndless, readScreen } from './readScreen.js';
import { RequestLog } from './RequestLog.js';

export interface ProbeOptions {
  plan?: Plan;
  reads: readonly string[];
  /** The slugs of the endpoints that never answer. */
  held: readonly string[];
}

export interface Activity {
  /** It differs whenever a read has started or ended. */
  count: number;
  forced: number;
  open: number;
  isStorm: boolean;
}

/** This many requests in a row, each sent within moments of the last one's end, are a storm. */
const stormLength = 50;
const quietFrames = 2;
const mostFrames = 12;

// Taken before Playwright's clock takes their place.
const { requestAnimationFrame } = globalThis;
const realNow = performance.now.bind(performance);
const nextFrame = (): Promise<number> => new Promise((resolve) => requestAnimationFrame(resolve));

/** The audit's side of a page. It is there before any script of the Storybook. */
export class Probe {
  private readonly log: RequestLog;
  private readonly story: StoryProgress;
  private changes = 0;
  readonly contentBox = contentBox;

  constructor({ plan, reads, held }: ProbeOptions) {
    this.log = new RequestLog(held);
    pageTraffic().watchers.add(this.log.watch);
    this.setPlan(plan);
    this.story = followStory(reads);
    const everything = { subtree: true, childList: true, characterData: true };
    new MutationObserver(() => this.changes++).observe(document, everything);
  }

  setPlan(plan?: Plan): void {
    pageTraffic().auditPlan = plan;
    pageTraffic();
  }

  async started(): Promise<StoryProgress> {
    const { story, log } = this;
    // A story that suspends on a held request is never rendered.
    while (story.stage !== 'rendered' && !story.failure && log.activity === 0) await nextFrame();
    return story;
  }

  /** Waits for quiet frames, and up to `patience` real milliseconds for open requests. */
  async quiet(patience: number): Promise<Activity> {
    const { log } = this;
    const until = realNow() + patience;
    for (let frames = 0, quiet = 0; quiet < quietFrames && !this.isStorm(); frames++) {
      const [activity, changes] = [log.activity, this.changes];
      await nextFrame();
      const isAsking = log.activity !== activity || (log.open.size > 0 && realNow() < until);
      if (isAsking) frames = 0;
      // A page that never stops moving is quiet enough.
      quiet = isAsking || (this.changes !== changes && frames < mostFrames) ? 0 : quiet + 1;
    }
    return {
      count: log.activity,
      forced: log.forced,
      open: log.open.size,
      isStorm: this.isStorm(),
    };
  }

  /** Gives the pictures on the page a moment to load. */
  async finishDrawing(): Promise<void> {
    const until = realNow() + 500;
    const isLoading = ({ complete, loading }: HTMLImageElement) => !complete && loading !== 'lazy';
    while (Array.from(document.images).some(isLoading) && realNow() < until) await nextFrame();
  }

  stopWaiting(): void {
    this.log.open.clear();
  }

  /** CSS keeps its own time, so its delays and fades are moved on along with the clock. */
  skipAnimations(milliseconds: number): void {
    for (const animation of document.getAnimations()) {
      const { currentTime, playState, playbackRate } = animation;
      if (playState === 'running' && typeof currentTime === 'number' && !isEndless(animation)) {
        const end = Number(animation.effect?.getComputedTiming().endTime);
        animation.currentTime = Math.min(end, currentTime + milliseconds * playbackRate);
      }
    }
  }

  /** Requests with a pause between them are no storm. */
  notePause(): void {
    this.log.chains.clear();
  }

  askAgain(occasion: Occasion): void {
    askAgain(pageTraffic(), occasion);
  }

  endpoints(): SeenEndpoint[] {
    return [...this.log.endpoints.values()];
  }

  progress(): StoryProgress {
    return this.story;
  }

  screen(): Screen {
    const { failure, hasPlayFailed } = this.story;
    return { ...readScreen(), crash: hasPlayFailed ? undefined : failure };
  }

  private isStorm(): boolean {
    return Math.max(0, ...this.log.chains.values()) >= stormLength;
  }
}
