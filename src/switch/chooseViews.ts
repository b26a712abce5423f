import type { NoticeDetails } from '../status/context.js';
import type { AsyncStatus } from '../status/operationState.js';
import { hasFailed } from '../sources/sourceState.js';
import type { MutationFailure } from './mutationFailure.js';
import type { LiveResolution } from './useResolution.js';
import type { Defaults } from '../provider/DefaultsContext.js';
import type { Resolution } from '../status/resolve.js';
import type { LoaderPhase } from './timing/loaderPhase.js';

export interface VisibleNotice extends NoticeDetails {
  error?: unknown;
}

/** Which views show at this moment. */
export interface VisibleViews {
  status: AsyncStatus;
  error?: unknown;
  /** What is running behind the content. */
  activity?: 'refreshing' | 'saving';
  queryNotice?: VisibleNotice;
  mutationNotice?: VisibleNotice;
  /** The view that stands in the content's place, in the `'replace'` modes. */
  replacement?: 'loading' | 'error';
}

export interface OptOuts {
  /** Shows the children in the loader's place, for a query component's `hasLoading={false}`. */
  skipsLoader?: boolean;
}

export function waitsForData({ status }: Resolution, { skipsLoader }: OptOuts): boolean {
  return status === 'loading' && !skipsLoader;
}

/** The view for the status, unless it is forced, held or left out, and what goes beside it. */
export function chooseViews(
  { resolution, context }: LiveResolution,
  loader: LoaderPhase | undefined,
  mutationFailure: MutationFailure | undefined,
  { forced, showFetching = false, showMutations = true }: Defaults,
): VisibleViews {
  if (forced) return forced;

  const { queryState, mutationState, required } = resolution;
  // A loader that is on during no load is being held, and one that is off during a load is left out.
  const status = loader
    ? 'loading'
    : resolution.status === 'loading'
      ? 'success'
      : resolution.status;
  if (status !== 'success' && status !== 'empty') return { status, error: queryState.error };

  const views: VisibleViews = { status };

  if (queryState.hasError) {
    const reason = required.sources.find(hasFailed)?.failure ?? 'refresh';
    views.queryNotice = { reason, error: queryState.error };
  } else if (queryState.isPaused) {
    views.queryNotice = { reason: 'offline' };
  }

  if (showFetching && context.isFetching) {
    views.activity = 'refreshing';
    if (showFetching === 'replace') views.replacement = 'loading';
  }

  if (showMutations && mutationState.isFetching) {
    views.activity = 'saving';
    if (showMutations === 'replace') views.replacement = 'loading';
  }

  if (showMutations && mutationFailure) {
    views.mutationNotice = { reason: 'mutation', ...mutationFailure };
    if (showMutations === 'replace') views.replacement = 'error';
  } else if (showMutations && mutationState.isPaused && !queryState.isPaused) {
    views.mutationNotice = { reason: 'offline' };
  }

  return views;
}
