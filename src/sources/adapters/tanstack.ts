import { findData } from '../findData.js';
import type { Source, SourceAdapter } from '../sourceState.js';

type Fetch = (options: { cancelRefetch: boolean }) => unknown;

interface QueryResult {
  status: string;
  error: unknown;
  errorUpdatedAt: number;
  errorUpdateCount: number;
  failureCount: number;
  isEnabled?: boolean;
  isFetchedAfterMount: boolean;
  isLoadingError: boolean;
  hasNextPage?: boolean;
  hasPreviousPage?: boolean;
  isFetching: boolean;
  isInitialLoading?: boolean;
  isPaused?: boolean;
  isPlaceholderData: boolean;
  isPreviousData?: boolean;
  isFetchingNextPage?: boolean;
  isFetchingPreviousPage?: boolean;
  refetch?: Fetch;
  fetchNextPage?: Fetch;
  fetchPreviousPage?: Fetch;
  isFetchNextPageError?: boolean;
  isFetchPreviousPageError?: boolean;
}

type PageFetch = 'fetchNextPage' | 'fetchPreviousPage';

interface Memo {
  errorUpdatedAt: number;
  pageFetch?: PageFetch;
  isRestoring?: boolean;
}

/** Queries and infinite queries of TanStack Query 4 and 5, and of react-query 3. */
export const tanstackQuery: SourceAdapter<QueryResult, Memo> = {
  matches: (value) => 'isLoadingError' in value,
  read(result, previous) {
    const { status, errorUpdatedAt } = result;
    const last = previous?.memo;
    const isPlaceholder = result.isPlaceholderData || result.isPreviousData;
    // A query may reject with nothing at all.
    const error = status === 'error' ? (result.error ?? {}) : undefined;
    // The status is asked and not the data, which may be a default that the app put there.
    const hasData = error
      ? !result.isLoadingError && !isSelectionOfOtherKey(result, previous)
      : // A retry brings the placeholder back, which must not take the place of the panel.
        status === 'success' && !(isPlaceholder && errorUpdatedAt > 0 && !previous?.hasData);
    const pageFetch =
      hasData && 'fetchNextPage' in result
        ? findPageFetch(result, error ? last?.pageFetch : undefined)
        : undefined;
    // An enabled query that has not begun waits for a persisted cache. Later on, it was cancelled.
    const isRestoring =
      status === 'pending' &&
      (!last || last.isRestoring) &&
      !result.isInitialLoading &&
      !result.isPaused &&
      result.isEnabled;

    return {
      hasData,
      data: findData(result),
      error,
      // Asking the narrower flag first keeps a first load from subscribing to every later refresh.
      isFetching: isRestoring || (() => result.isInitialLoading || result.isFetching),
      isPaused: result.isPaused,
      isPlaceholder,
      hasMore: 'hasNextPage' in result && (result.hasNextPage || result.hasPreviousPage),
      // A new key starts without the old key's error time.
      isSameRequest: errorUpdatedAt === last?.errorUpdatedAt,
      failure: pageFetch && 'next-page',
      isEarlierPage: pageFetch === 'fetchPreviousPage',
      // `refetch` reloads the pages already held and never asks for the one that failed.
      // Views of one query that retry together share the request.
      retry:
        'refetch' in result
          ? () => result[pageFetch ?? 'refetch']?.({ cancelRefetch: false })
          : undefined,
      memo: { errorUpdatedAt, pageFetch, isRestoring },
    };
  },
};

/** When `select` throws, the data is whatever it last returned, for any key. */
function isSelectionOfOtherKey(result: QueryResult, previous?: Source): boolean {
  const isRetry = result.errorUpdateCount > 0 && (result.isFetching || result.isPaused);
  const isFromSelect = result.failureCount === 0 && !isRetry;
  return (
    isFromSelect && (!previous?.hasData || previous.isPlaceholder || !result.isFetchedAfterMount)
  );
}

function findPageFetch(result: QueryResult, remembered?: PageFetch): PageFetch | undefined {
  if (result.isFetchingNextPage || result.isFetchNextPageError) return 'fetchNextPage';
  if (result.isFetchingPreviousPage || result.isFetchPreviousPageError) return 'fetchPreviousPage';
  // Before version 5 a failed page looks like a failed refresh, but for the request that led to it.
  return remembered && !('isFetchNextPageError' in result) && !result.isFetching
    ? remembered
    : undefined;
}

interface MutationResult {
  status: string;
  data: unknown;
  error: unknown;
  isPaused: boolean;
  failureCount: number;
  reset: () => void;
}

export const tanstackMutation: SourceAdapter<MutationResult> = {
  matches: (value) => 'mutateAsync' in value,
  read({ status, data, error, isPaused, failureCount, reset }, previous) {
    // A save that follows one in flight waits for its turn in their `scope`, not for the network.
    const isOffline = isPaused && !(previous?.isFetching && !failureCount);
    return {
      hasData: status === 'success',
      data,
      error: status === 'error' ? (error ?? {}) : undefined,
      isFetching: !isOffline && (status === 'pending' || status === 'loading'),
      isPaused: isOffline,
      reset,
    };
  },
};
