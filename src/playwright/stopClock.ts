// A loader that a script draws never rests. It is photographed on a clock that the test moves.
import type { Page } from '@playwright/test';
import { isRequestState } from '../requests/requestStates.js';
import { letReactRender } from './letReactRender.js';
import { passRetries } from './passRetries.js';
import { seedRandom } from './seedRandom.js';
import type { StoryPage } from './StoryPage.js';
import { waitFor } from './waitFor.js';
import { readSlowestTimer } from './watchTimers.js';

/** In milliseconds. A loader changes at least once a second, and an entrance is over in three. */
const restsAfter = 1100;
const movesForEverAfter = 3000;

/** Waits for the page's scripts to stop changing the picture, and says whether they did. */
export async function comesToRest(page: Page): Promise<boolean> {
  const start = Date.now();
  let last = { picture: Buffer.alloc(0) as Buffer, since: start };

  while (last.since - start < movesForEverAfter) {
    const slowest = await page.evaluate(readSlowestTimer);
    if (slowest === 0) return true;

    const picture = await page.screenshot({ fullPage: true, animations: 'disabled' });
    if (!picture.equals(last.picture)) last = { picture, since: Date.now() };
    else if (Date.now() - last.since > Math.max(restsAfter, slowest)) return true;
  }
  return false;
}

const startOfTime = new Date('2030-01-15T12:00:00Z');
const step = 100;
/** Not a round number of seconds, at which many loops start from nothing. */
const stepsPerRound = 23;

/**
 * Opens the story with time stopped, and moves it on by whole rounds until the story has finished.
 * The page does all that it can between two steps, so each run ends on the same frame.
 */
export async function openOnStoppedClock(story: StoryPage): Promise<void> {
  const { page, site, shot } = story;
  async function catchUp() {
    await page.clock.runFor(0);
    await page.evaluate(letReactRender);
    return story.progress();
  }

  await page.clock.pauseAt(startOfTime);
  await page.addInitScript(seedRandom);
  await story.open();

  const beforeMount = [undefined, 'preparing', 'loading', 'beforeEach', 'rendering'];
  await waitFor(async () => !!(await catchUp()).phase);
  await waitFor(async () => !beforeMount.includes((await catchUp()).phase), site.timeout);

  do {
    for (let count = 0; count < stepsPerRound; count++) {
      await catchUp();
      await story.waitForRequests(2 * step);
      await catchUp();
      await page.clock.fastForward(step);
    }
  } while (!(await waitFor(async () => (await catchUp()).isFinished, restsAfter)));
  if (isRequestState(shot.state)) await passRetries(page, shot.state, story.waitForRequests);
  await story.prepareForPicture();
}
