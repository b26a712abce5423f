import type { Page } from '@playwright/test';
import type { RequestState } from '../requests/requestStates.js';
import type { Reporting } from '../testing/storyStates.js';
import { letReactRender } from './letReactRender.js';
import type { WaitForRequests } from './watchRequests.js';

/** In milliseconds. Longer than a debounce, or the delay before a loader. */
const moment = 1500;
/** Longer than a usual wait before a retry. */
const backoff = 35_000;
const quietSkips = 3;
/** Some libraries never give up. */
const mostSkips = 24;

/** Skips the page's clock ahead, until a story in a request state has made its last attempt. */
export async function passRetries(
  page: Page,
  state: RequestState,
  waitForRequests: WaitForRequests,
): Promise<void> {
  const isFailure = state !== 'requestPending' && state !== 'requestEmpty';
  let last = '';

  for (let skips = 0, quiet = 0; quiet < quietSkips && skips < mostSkips; skips++) {
    await page.clock.fastForward(isFailure ? backoff : moment);
    await waitForRequests(100);
    await page.evaluate(letReactRender);
    const requests = await page.evaluate(readRequests);
    const isPrompting = state === 'refetchFails' && !!requests?.endpoints && !requests.wasPrompted;
    quiet = JSON.stringify(requests) === last && !isPrompting ? quiet + 1 : 0;
    last = JSON.stringify(requests);
  }
}

/** Runs in the page. */
function readRequests() {
  return (globalThis as Reporting).asyncStateReport?.requests;
}
