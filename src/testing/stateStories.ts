import type { RequestHandler } from 'msw';
import { createElement, type ComponentType, type ReactElement } from 'react';
import type { VisibleViews } from '../switch/chooseViews.js';
import { findRetry, findViews, type Selectors, type Shown } from './findViews.js';
import { nameOf } from './mockOperation.js';
import { mockState, type Description, type MockState, type Progress } from './mockStates.js';
import { waitUntil } from './waitUntil.js';
import { WatchViews } from './WatchViews.js';

interface StoryContext {
  canvasElement: HTMLElement;
}

export type StateStoriesOptions = Description & {
  /** The screen's other endpoints, which succeed in every story. */
  also?: readonly Description[];
  /** Makes the component refresh. Default: the window regains the focus. */
  refresh?(canvasElement: HTMLElement, context: StoryContext): unknown;
  /** CSS selectors for views of your own, their retry button, and content that shows no string of `data`. */
  selectors?: Selectors;
  /** Milliseconds to wait for each state. @default 10000 */
  timeout?: number;
};

/** The part of a Storybook story that is needed. */
export interface StateStory {
  parameters?: Record<string, unknown>;
  decorators?: ((Story: ComponentType) => ReactElement)[];
  beforeEach: (context: object) => void;
  play: (context: StoryContext) => Promise<void>;
}

interface AddonContext {
  msw?: { use(...handlers: RequestHandler[]): void };
  parameters?: { msw?: unknown };
}

/** A story for each state of one endpoint, with a play function that asserts that state. */
export function stateStories(options: StateStoriesOptions): Record<MockState, StateStory> {
  const { data, also = [], refresh, selectors = {}, timeout = 10_000 } = options;
  const target = 'operation' in options ? String(nameOf(options.operation)) : options.url;
  const shown = new Set<VisibleViews>();
  const watch = (Story: ComponentType) =>
    createElement(WatchViews, { shown, children: createElement(Story) });
  const find = (canvas: HTMLElement) => findViews(canvas, selectors, data, [...shown]);

  function expectView(canvas: HTMLElement, view: Shown | 'notice and content') {
    return waitUntil(
      // The page alone may be enough: the switch also reports views that are left out with `null`.
      () => find(canvas) === view || findViews(canvas, selectors, data) === view,
      () =>
        `Expected ${view} for ${target}, but found ${find(canvas)}. For views or content that it cannot recognise, pass \`selectors\`.`,
      timeout,
    );
  }

  function story(
    state: MockState,
    first: Shown,
    then?: (context: StoryContext, progress: Progress) => Promise<void>,
  ): StateStory {
    const progress = { answered: 0 };
    const handlers = [
      mockState(options, state, progress),
      ...also.map((other) => mockState(other, 'success')),
    ];

    return {
      parameters: {
        // For `msw-storybook-addon` 2. Named handlers merge with the preview's, and a number for a
        // name puts these first. Version 3 hands its worker to `beforeEach`.
        msw: { handlers: { 0: handlers } },
        // Stories that share a docs page share its handlers, and all would show the last one's state.
        docs: { story: { inline: false, iframeHeight: '360px' } },
      },
      decorators: [watch],
      beforeEach(context) {
        const { msw, parameters } = context as AddonContext;
        if (!msw && !parameters?.msw) {
          throw new Error(
            'async-state-views: stateStories needs msw-storybook-addon in the preview.',
          );
        }
        progress.answered = 0;
        msw?.use(...handlers);
      },
      async play(context) {
        await waitUntil(
          () => progress.answered > 0,
          () =>
            `Nothing requested ${target}. Check that it is right, that msw-storybook-addon is in the preview, and that each story has an empty cache.`,
          timeout,
        );
        await expectView(context.canvasElement, first);
        await then?.(context, progress);
      },
    };
  }

  return {
    loading: story('loading', 'loading'),
    success: story('success', 'content'),
    empty: story('empty', 'empty'),
    error: story('error', 'error'),
    networkError: story('networkError', 'error'),
    failsOnce: story('failsOnce', 'error', ({ canvasElement }) => {
      findRetry(canvasElement, selectors)?.click();
      return expectView(canvasElement, 'content');
    }),
    failsOnRefresh: story('failsOnRefresh', 'content', async (context, progress) => {
      const { answered } = progress;
      await refresh?.(context.canvasElement, context);
      await waitUntil(
        () => {
          if (progress.answered > answered || find(context.canvasElement).includes('notice'))
            return true;
          // Repeated, because some libraries ignore a focus that comes soon after a request.
          if (!refresh) refocus();
          return false;
        },
        () =>
          `No second request came for ${target}. Pass a \`refresh\` that causes one; it gets the canvas element and the story's context.`,
        timeout,
      );
      await expectView(context.canvasElement, 'notice and content');
    }),
  };
}

function refocus(): void {
  document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
  window.dispatchEvent(new Event('focus'));
}
