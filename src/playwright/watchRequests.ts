import type { Page, Request } from '@playwright/test';
import { waitFor } from './waitFor.js';

/** Waits until no request has been open for `quietFor` milliseconds. */
export type WaitForRequests = (quietFor: number) => Promise<void>;

/** Playwright's `networkidle` comes once for a page, and so misses what a story asks for later. */
export function watchRequests(page: Page, timeout: number): WaitForRequests {
  const open = new Set<Request>();
  let lastEnd = 0;
  function end(request: Request): void {
    open.delete(request);
    lastEnd = Date.now();
  }
  page.on('request', (request) => open.add(request));
  page.on('requestfinished', end);
  page.on('requestfailed', end);

  return async (quietFor) => {
    // A story may hold a request open for ever. That is no failure, and is waited for only once.
    await waitFor(() => open.size === 0 && Date.now() - lastEnd >= quietFor, timeout);
    open.clear();
  };
}
