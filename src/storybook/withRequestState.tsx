import type { ComponentType, ReactElement } from 'react';
import { pageTraffic } from '../requests/pageTraffic.js';
import { planOf, type Plan } from '../requests/requestStates.js';
import { listen } from './channel.js';
import { restoreSettings, startAfresh, type StorySettings } from './startAfresh.js';
import { StoryRequests } from './StoryRequests.js';
import type { AsyncStateParameters } from './storyTypes.js';

interface StoryContext {
  id?: string;
  viewMode?: string;
  globals: Record<string, unknown>;
  parameters: Record<string, unknown>;
}

/** Not so in Vitest or Jest, where `fetch` is left alone unless a story asks for a state. */
const isPreview = !!globalThis.document?.getElementById('storybook-root');

// Now, since a client that is made as its module loads may keep the `fetch` that it finds.
if (isPreview) pageTraffic();

const page: { shown?: StoryRequests; isReloading?: boolean } = {};

/** A loader, since a decorator of the app may make its request before one of ours has run. */
export function prepareRequestState(context: StoryContext): void {
  const before = page.shown;
  follow(context);
  if (page.shown === before) return;

  // What the story's other loaders ask for is its set-up, and is given no state.
  pageTraffic().isPaused = true;
  const stop = listen('storyRenderPhaseChanged', ({ newPhase }: { newPhase: string }) => {
    if (newPhase !== 'rendering') return;
    stop();
    pageTraffic().isPaused = false;
  });
}

export function withRequestState(Story: ComponentType, context: StoryContext): ReactElement {
  // A portable story may be rendered with no loaders, and with no channel.
  follow(context);
  if (page.shown) pageTraffic().isPaused = false;
  return page.isReloading ? <></> : <Story />;
}

function follow(context: StoryContext): void {
  const { id = '', viewMode, globals, parameters } = context;
  // The stories of a docs page share one `fetch`, so none of them can have a state.
  const plan = viewMode === 'docs' ? undefined : planOf(globals);
  const { shown } = page;
  if (page.isReloading || !(isPreview || plan || shown)) return;
  if (viewMode === 'docs' && shown && !shown.plan) return;

  pageTraffic().storyReads = (parameters.asyncState as AsyncStateParameters)?.reads ?? [];
  const isSameStory = shown?.storyId === id;
  if (isSameStory && isSamePlan(shown.plan, plan)) return;

  shown?.end();
  // A test runner goes from story to story in a page of its own, and would not survive a reload.
  const mayReload = isPreview && (isSameStory || window !== parent);
  if (shown && (shown.plan || plan) && mayReload) {
    page.isReloading = true;
    return startAfresh(context as StorySettings);
  }
  if (!shown && isPreview) queueMicrotask(restoreSettings);
  page.shown = new StoryRequests(id, plan);
}

function isSamePlan(one?: Plan, other?: Plan): boolean {
  return one?.state === other?.state && one?.request === other?.request;
}
