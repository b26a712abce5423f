import type { NoticeDetails } from '../status/context.js';
import type { AsyncStatus } from '../status/operationState.js';
import { read } from '../sources/lazy.js';
import { hasFailed, isAboutPage, isPlaceholder } from '../sources/sourceState.js';
import type { Defaults } from '../provider/DefaultsContext.js';
import type { MessageKey } from '../provider/messages.js';
import type { LazyContext, Resolution } from '../status/resolve.js';

export interface VisibleNotice extends NoticeDetails {
  error?: unknown;
  /** Words in place of those for the reason. */
  message?: MessageKey;
  /** A failed page is reported at the edge that asked for it, where the person is looking. */
  isAtEnd?: boolean;
  /** Dismisses a notice about stale data, which has no error to clear. */
  hide?: () => void;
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
  isDimmed?: boolean;
  /** A forced failure has its button, whatever the result could do. */
  isForced?: boolean;
}

export interface OptOuts {
  /** Shows the children in the loader's place, for a query component's `hasLoading={false}`. */
  skipsLoader?: boolean;
  /** Shows the children alone in every state, for its `hasViews={false}`. */
  skipsViews?: boolean;
}

export function waitsForData(
  { status }: LazyContext,
  { skipsLoader, skipsViews }: OptOuts,
): boolean {
  return status === 'loading' && !skipsLoader && !skipsViews;
}

/** The view for the status, unless it is forced, held or left out, and what goes beside it. */
export function chooseViews(
  { required, context }: Resolution,
  hasLoader: boolean,
  mutationFailure: VisibleNotice | undefined,
  { skipsViews, dim, showFetching = false, showMutations = true }: Defaults & OptOuts,
): VisibleViews {
  if (skipsViews) return { status: 'success' };

  const { queryState, mutationState } = context;
  // A loader that is on during no load is being held, and one that is off during a load is left out.
  const status = hasLoader ? 'loading' : context.status === 'loading' ? 'success' : context.status;
  if (status !== 'success' && status !== 'empty') return { status, error: queryState.error };

  const views: VisibleViews = { status };

  if (queryState.isPaused) {
    views.queryNotice = { reason: 'offline' };
  } else if (queryState.hasError) {
    const { failure, direction } = required.find(hasFailed) ?? {};
    const isAtEnd = failure === 'next-page' && direction !== 'Previous';
    views.queryNotice = { reason: failure ?? 'refresh', error: queryState.error, isAtEnd };
  }

  const mayDim = dim === 'fetching' || (dim && required.some(isPlaceholder));
  if ((showFetching || mayDim) && read(context.isFetching)) {
    // The pages that are there stay as they are while another one loads.
    const isPaging = required.some(isAboutPage);
    views.isDimmed = mayDim && !isPaging;
    if (showFetching) views.activity = 'refreshing';
    if (showFetching === 'replace' && !isPaging) views.replacement = 'loading';
  }

  if (!showMutations || !context.mutations) return views;

  if (mutationState.isFetching) {
    views.activity = 'saving';
    if (showMutations === 'replace') views.replacement = 'loading';
  }

  if (mutationFailure) {
    views.mutationNotice = mutationFailure;
    if (showMutations === 'replace') views.replacement = 'error';
  } else if (mutationState.isPaused && !mutationState.isFetching && !queryState.isPaused) {
    // A save also waits for its turn behind another, and its result does not say which it is.
    const mayBeQueued = globalThis.navigator?.onLine;
    views.mutationNotice = { reason: 'offline', ...(mayBeQueued && { message: 'notice.waiting' }) };
  }

  return views;
}
