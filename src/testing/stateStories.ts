import type { HttpHandler } from 'msw';
import { findViews, type Selectors, type Shown } from './findViews.js';
import { mockStates, type EndpointDescription, type MockState } from './mockStates.js';
import { waitUntil } from './waitUntil.js';

export interface StateStoriesOptions extends EndpointDescription {
  /** Makes the component refresh. Default: the window regains the focus. */
  refresh?: (canvasElement: HTMLElement) => unknown;
  /** CSS selectors for views of your own, their retry button, and content that shows no string of `data`. */
  selectors?: Selectors;
  /** Milliseconds to wait for each state. @default 10000 */
  timeout?: number;
}

/** The part of a Storybook story that is needed. `msw` comes from `msw-storybook-addon` 3. */
export interface StateStory {
  beforeEach: (context: object) => void;
  play: (context: { canvasElement: HTMLElement }) => Promise<void>;
}

/** A story for each state of one endpoint, with a play function that asserts that state. */
export function stateStories(options: StateStoriesOptions): Record<MockState, StateStory> {
  const { url, data, refresh, selectors = {}, timeout = 10_000 } = options;
  const find = (canvas: HTMLElement) => findViews(canvas, selectors, data);

  function expectView(canvas: HTMLElement, view: Shown | 'notice and content', prod?: () => void) {
    return waitUntil(
      () => {
        if (find(canvas) === view) return true;
        prod?.();
        return false;
      },
      () =>
        `Expected ${view} for ${url}, but found ${find(canvas)}. For views or content that it cannot recognise, pass \`selectors\`.`,
      timeout,
    );
  }

  function story(
    state: MockState,
    first: Shown,
    then?: (canvas: HTMLElement) => Promise<void>,
  ): StateStory {
    let handler: HttpHandler | undefined;
    return {
      beforeEach(context) {
        const { msw } = context as { msw?: { use(handler: HttpHandler): void } };
        if (!msw) {
          throw new Error(
            'async-state-views: stateStories needs msw-storybook-addon 3 in the preview.',
          );
        }
        handler = mockStates(options)[state];
        msw.use(handler);
      },
      async play({ canvasElement }) {
        await waitUntil(
          () => !!handler?.isUsed,
          () => `Nothing requested ${url}. Check the URL, and give each story an empty cache.`,
          timeout,
        );
        await expectView(canvasElement, first);
        await then?.(canvasElement);
      },
    };
  }

  return {
    loading: story('loading', 'loading'),
    success: story('success', 'content'),
    empty: story('empty', 'empty'),
    error: story('error', 'error'),
    networkError: story('networkError', 'error'),
    failsOnce: story('failsOnce', 'error', (canvas) => {
      canvas
        .querySelector<HTMLElement>(selectors.retry ?? '[data-async-view=error] button')
        ?.click();
      return expectView(canvas, 'content');
    }),
    failsOnRefresh: story('failsOnRefresh', 'content', async (canvas) => {
      await refresh?.(canvas);
      // Repeated, because some libraries ignore a focus that comes soon after a request.
      await expectView(canvas, 'notice and content', refresh ? undefined : refocus);
    }),
  };
}

function refocus(): void {
  document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
  window.dispatchEvent(new Event('focus'));
}
