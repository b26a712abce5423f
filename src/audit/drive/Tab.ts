import type { Page, Request } from '@playwright/test';
import { failureWords, typeErrorWords } from '../checks/words.js';
import type { Screen } from '../observed.js';
import type { Probed } from '../page/index.js';
import type { Activity, Probe, ProbeOptions } from '../page/Probe.js';
import { pageScript } from '../pageScript.js';

/** The page's time passes in steps of this many milliseconds. A longer gap is a pause. */
const step = 250;
/** An open request gets these steps at once, for a mock that waits on the page's clock. */
const quickSteps = 12;
/** It gets the rest in real time, for a server. After that it is taken never to answer. */
const mostSteps = 28;

/** A story in a browser tab. Once it has rendered, its clock moves only when it is told to. */
export class Tab {
  activity: Activity = { count: 0, forced: 0, open: 0, isStorm: false };
  loggedMistake?: string;
  private readonly loading = new Set<Request>();
  /** What was said and may be gone again, since the screen was last read. */
  private readonly passingWords = new Set<string>();

  constructor(readonly page: Page) {
    page.on('request', (request) => {
      if (/script|stylesheet/.test(request.resourceType())) this.loading.add(request);
    });
    page.on('requestfinished', (request) => this.loading.delete(request));
    page.on('requestfailed', (request) => this.loading.delete(request));
    page.on('console', (message) => {
      const [line = ''] = message.text().split('\n');
      if (message.type() === 'error' && typeErrorWords.test(line)) this.loggedMistake ??= line;
    });
    page.on('dialog', (dialog) => {
      this.passingWords.add(dialog.message());
      dialog.dismiss().catch(() => {});
    });
  }

  async open(url: string, options: ProbeOptions): Promise<void> {
    await this.page.addInitScript(pageScript('startProbe', options));
    await this.page.clock.install();
    await this.page.goto(url, { waitUntil: 'commit' });
    await this.page.waitForFunction('globalThis.asyncStateProbe');
    await this.ask('started');
    // The clock cannot stop at a time that has passed, as it may have on a busy machine.
    const pauseIn = (milliseconds: number) => this.page.clock.pauseAt(Date.now() + milliseconds);
    await pauseIn(50).catch(() => pauseIn(2000));
    await this.ask('letForcedAnswersGo');
    await this.rest();
  }

  /** Calls a method of the probe in the page. */
  ask<Name extends keyof Probe>(
    name: Name,
    ...args: Parameters<Probe[Name]>
  ): Promise<Awaited<ReturnType<Probe[Name]>>> {
    return this.page.evaluate(
      ([method, values]) => {
        const probe = (globalThis as unknown as Probed).asyncStateProbe;
        return Reflect.apply(probe[method], probe, values);
      },
      [name, args] as [keyof Probe, unknown[]],
    );
  }

  /** Lets time pass until a step goes by with no request, or the requests prove to be a storm. */
  async rest(): Promise<void> {
    this.activity = await this.ask('quiet', 0);
    for (let waited = 0; !this.activity.isStorm;) {
      const { count, forced } = this.activity;
      // A toast may come and go while another request keeps the story waiting.
      if (forced > 0 && waited % 4 === 1) await this.notePassingWords();
      await this.ask('skipAnimations', step);
      await this.page.clock.runFor(step).catch(ignoreStoryError);
      this.activity = await this.ask('quiet', waited < quickSteps ? 30 : step);

      if (this.activity.open === 0 && this.loading.size === 0) {
        if (this.activity.count === count) return;
        waited = 0;
      } else if (++waited > mostSteps) {
        await this.ask('stopWaiting');
        this.loading.clear();
      } else if (this.loading.size > 0) {
        await this.page.waitForEvent('requestfinished', { timeout: step }).catch(() => {});
      }
    }
  }

  /** Jumps ahead, which fires each timer that is due once, and waits for what that starts. */
  async skip(milliseconds: number): Promise<void> {
    if (this.activity.isStorm) return;
    await this.ask('notePause');
    await this.ask('skipAnimations', milliseconds);
    await this.page.clock.fastForward(milliseconds).catch(ignoreStoryError);
    await this.rest();
  }

  async screen(): Promise<Screen> {
    const screen = await this.ask('screen');
    const stillThere = screen.texts.map(({ words }) => words);
    for (const words of this.passingWords) {
      if (stillThere.includes(words)) continue;
      screen.texts.push({ words, kind: 'body' });
      screen.spoken.push(words);
    }
    this.passingWords.clear();
    return screen;
  }

  private async notePassingWords(): Promise<void> {
    for (const { words } of (await this.ask('screen')).texts) {
      if (failureWords.test(words)) this.passingWords.add(words);
    }
  }
}

/** The clock passes on what a story's timer throws. A tab that has gone fails the next call. */
function ignoreStoryError(): void {}
