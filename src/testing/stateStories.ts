import type { HttpHandler } from 'msw';
import { mockStates, type EndpointDescription, type MockState } from './mockStates.js';
import { waitUntil } from './waitUntil.js';

type Shown = 'loading' | 'empty' | 'error' | 'notice';

export interface StateStoriesOptions extends EndpointDescription {
  /** Makes the component refresh. Default: the window regains the focus. */
  refresh?: (canvasElement: HTMLElement) => unknown;
  /** CSS selectors for views of your own, and for their retry button. */
  selectors?: Partial<Record<Shown | 'retry', string>>;
  /** Milliseconds to wait for each state. @default 10000 */
  timeout?: number;
}

/** The part of a Storybook story that is needed. `msw` comes from `msw-storybook-addon` 3. */
export interface StateStory {
  beforeEach: (context: object) => void;
  play: (context: { canvasElement: HTMLElement }) => Promise<void>;
}

const defaultSelectors = {
  loading: '[data-async-view=loader], [data-async-view=skeleton], [data-delayed=loading]',
  empty: '[data-async-view=empty]',
  error: '[data-async-view=error]',
  notice: '[data-async-view=notice]',
  retry: '[data-async-view=error] button',
};

/** A story for each state of one endpoint, with a play function that asserts that state. */
export function stateStories(options: StateStoriesOptions): Record<MockState, StateStory> {
  const { url, refresh, timeout = 10_000 } = options;
  const selectors = { ...defaultSelectors, ...options.selectors };

  function find(canvas: HTMLElement): string {
    const views = (['loading', 'empty', 'error', 'notice'] as const).filter((view) =>
      canvas.querySelector(selectors[view]),
    );
    return views.join(' and ') || (canvas.hasChildNodes() ? 'content' : 'nothing');
  }

  function expectView(canvas: HTMLElement, view: Shown | 'content', prod?: () => void) {
    return waitUntil(
      () => {
        if (find(canvas) === view) return true;
        prod?.();
        return false;
      },
      () => `Expected ${view} for ${url}, but found ${find(canvas)}.`,
      timeout,
    );
  }

  function story(
    state: MockState,
    first: Shown | 'content',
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
      canvas.querySelector<HTMLElement>(selectors.retry)?.click();
      return expectView(canvas, 'content');
    }),
    failsOnRefresh: story('failsOnRefresh', 'content', async (canvas) => {
      await refresh?.(canvas);
      // Repeated, because some libraries ignore a focus that comes soon after a request.
      await expectView(canvas, 'notice', refresh ? undefined : refocus);
    }),
  };
}

function refocus(): void {
  document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
  window.dispatchEvent(new Event('focus'));
}
