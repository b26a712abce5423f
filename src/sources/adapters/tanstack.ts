import type { AnyShape, BuiltInAdapter, Source } from '../sourceState.js';
import { findDirection, findRepeat, isFetchingPage, type InfinitePages } from './infinitePages.js';

type Fetch = (options: { cancelRefetch: boolean }) => unknown;

interface QueryResult extends InfinitePages<Fetch> {
  status: string;
  error: unknown;
  errorUpdatedAt: number;
  errorUpdateCount: number;
  failureCount: number;
  isEnabled?: boolean;
  isFetchedAfterMount: boolean;
  isLoading: boolean;
  isLoadingError: boolean;
  isFetching: boolean;
  isInitialLoading?: boolean;
  isPaused?: boolean;
  isPlaceholderData: boolean;
  isPreviousData?: boolean;
}

interface MutationResult {
  status: string;
  error: unknown;
  failureCount: number;
  isPaused: boolean;
  reset?: () => void;
}

interface Memo {
  /** When the query last failed. It is read only around a failure. */
  errorUpdatedAt: number | undefined;
  isRestoring: boolean;
}

/** Queries, infinite queries and mutations of TanStack Query 4 and 5, and of react-query 3. */
export const tanstack: BuiltInAdapter<QueryResult | MutationResult, Memo> = {
  library: 'tanstack',
  read: (state, previous, _result, { anyShape }) =>
    'isLoadingError' in state
      ? readQuery(state, previous, anyShape)
      : readMutation(state, previous, anyShape),
};

function readQuery(
  state: QueryResult,
  previous: Source<Memo> | undefined,
  anyShape: AnyShape | undefined,
): Source<Memo> {
  const { status } = state;
  const isPending = status === 'pending';
  const last = previous?.memo;
  const isPlaceholder = state.isPlaceholderData || state.isPreviousData;
  const error = errorOf(state, status);
  // Each read of a tracked result takes time, so a healthy one is asked nothing about retries.
  const isFailing = error || previous?.error;
  const errorUpdatedAt = isFailing ? state.errorUpdatedAt : undefined;
  // The status is asked and not the data, which may be a default that the app put there.
  const hasData =
    status === 'error'
      ? !state.isLoadingError && !isSelectionOfOtherKey(state, previous)
      : // A retry brings the placeholder back, which must not take the place of the panel.
        status === 'success' && !(isPlaceholder && state.errorUpdatedAt > 0 && !previous?.hasData);
  // Before version 5 a failed page looks like a failed refresh, but for the request that led to it.
  const keepsDirection = error && !('isFetchNextPageError' in state) && !state.isFetching;
  const direction =
    hasData && 'fetchNextPage' in state
      ? (findDirection(state) ?? (keepsDirection ? previous?.direction : undefined))
      : undefined;
  // An enabled query that has not begun waits for a persisted cache. Later on, it was cancelled.
  const isRestoring =
    isPending &&
    (!last || last.isRestoring) &&
    !state.isLoading &&
    !state.isPaused &&
    !!state.isEnabled;

  return {
    hasData,
    data: dataOf(state, anyShape),
    error,
    // Asking the narrower flag first keeps a first load from subscribing to every later refresh.
    isFetching:
      isRestoring ||
      (isPending && state.isLoading) ||
      (() => state.isInitialLoading || state.isFetching),
    isPaused: state.isPaused,
    isPlaceholder,
    // A new key starts without the old key's error time.
    isSameRequest: errorUpdatedAt === last?.errorUpdatedAt,
    isLoadingPage: isFetchingPage(state, direction),
    failure: direction && error ? 'next-page' : undefined,
    direction,
    // Views of one query that retry together share the request.
    retry:
      'refetch' in state && isFailing
        ? () => findRepeat(state, direction)?.({ cancelRefetch: false })
        : undefined,
    memo: { errorUpdatedAt, isRestoring },
  };
}

function dataOf(state: object, anyShape: AnyShape | undefined): unknown {
  return 'data' in state ? state.data : anyShape?.findData(state);
}

function errorOf(state: QueryResult, status: string): unknown {
  // A query may reject with nothing at all.
  if (status === 'error') return state.error ?? {};
  // A pending one may be given the error of one that it depends on.
  return status === 'pending' ? state.error : undefined;
}

/** When `select` throws, the data is whatever it last returned, for any key. */
function isSelectionOfOtherKey(state: QueryResult, previous?: Source): boolean {
  const isRetry = state.errorUpdateCount > 0 && (state.isFetching || state.isPaused);
  const isFromSelect = state.failureCount === 0 && !isRetry;
  return (
    isFromSelect && (!previous?.hasData || previous.isPlaceholder || !state.isFetchedAfterMount)
  );
}

function readMutation(
  state: MutationResult,
  previous: Source | undefined,
  anyShape: AnyShape | undefined,
): Source<never> {
  const { status } = state;
  // A save that follows one in flight waits for its turn in their `scope`, not for the network.
  const isPaused = state.isPaused && !(previous?.isFetching && !state.failureCount);

  return {
    hasData: status === 'success',
    data: dataOf(state, anyShape),
    // A mutation may reject with nothing at all.
    error: state.error ?? anyShape?.findError(state) ?? (status === 'error' || undefined),
    isFetching: !isPaused && (status === 'pending' || status === 'loading'),
    isPaused,
    reset: state.reset,
  };
}
