import { askAgain, type Occasion } from '../../requests/askAgain.js';
import { pageTraffic } from '../../requests/pageTraffic.js';
import type { Plan } from '../../requests/requestStates.js';
import type { Screen, SeenEndpoint } from '../observed.js';
import { contentBox, topToShow, type Box } from './contentBox.js';
import { followStory, type StoryProgress } from './followStory.js';
import { hideSecrets } from './hideSecrets.js';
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

/** Above 0, `top` is where the page's data begins, and `box` is measured from the page's top. */
export interface Framing {
  top: number;
  box: Box;
}

/** This many requests in a row, each sent within moments of the last one's end, are a storm. */
const stormLength = 50;
const quietFrames = 2;
const mostFrames = 12;
const mostNodes = 200;

// Taken before Playwright's clock takes their place.
const { requestAnimationFrame } = globalThis;
const realNow = performance.now.bind(performance);
const nextFrame = (): Promise<number> => new Promise((resolve) => requestAnimationFrame(resolve));

/** The audit's side of a page. It is there before any script of the Storybook. */
export class Probe {
  private readonly log: RequestLog;
  private readonly story: StoryProgress;
  private changes = 0;
  /** What has come onto the page since the first answer. */
  private readonly brought = new Set<Node>();
  /** Until the clock has stopped, what a failure brings on could pass unseen. */
  letForcedAnswersGo = (): void => {};
  /** Undoes `pose`. */
  showSecrets = (): void => {};

  constructor({ plan, reads, held }: ProbeOptions) {
    this.log = new RequestLog(held);
    pageTraffic().watchers.add(this.log.watch);
    pageTraffic().gate = new Promise((resolve) => (this.letForcedAnswersGo = resolve));
    this.setPlan(plan);
    this.story = followStory(reads);
    const everything = { subtree: true, childList: true, characterData: true };
    new MutationObserver((records) => {
      this.changes++;
      if (this.log.answered === 0 || this.brought.size > mostNodes) return;
      for (const { addedNodes } of records) addedNodes.forEach((node) => this.brought.add(node));
    }).observe(document, everything);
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

  /** Gives the page's images a moment to load, hides its secrets, and says what to photograph. */
  async pose(first?: Framing): Promise<Framing> {
    const until = realNow() + 500;
    const isLoading = ({ complete, loading }: HTMLImageElement) => !complete && loading !== 'lazy';
    while (Array.from(document.images).some(isLoading) && realNow() < until) await nextFrame();
    this.showSecrets = hideSecrets();
    const top = first?.top ?? topToShow(this.brought);
    return { top, box: contentBox(top, first?.box) };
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
    return { ...readScreen(), crash: this.story.failure };
  }

  private isStorm(): boolean {
    return Math.max(0, ...this.log.chains.values()) >= stormLength;
  }
}
