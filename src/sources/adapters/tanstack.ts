import type { SourceAdapter } from '../sourceState.js';

interface QueryResult {
  status: string;
  data: unknown;
  error: unknown;
  errorUpdatedAt: number;
  isFetching: boolean;
  isInitialLoading?: boolean;
  isPaused?: boolean;
  isPlaceholderData: boolean;
  isPreviousData?: boolean;
  isFetchingNextPage?: boolean;
  isFetchingPreviousPage?: boolean;
  refetch: () => unknown;
  fetchNextPage?: () => unknown;
  fetchPreviousPage?: () => unknown;
  isFetchNextPageError?: boolean;
  isFetchPreviousPageError?: boolean;
}

type PageFetch = 'fetchNextPage' | 'fetchPreviousPage';

interface Memo {
  errorUpdatedAt: number;
  pageFetch?: PageFetch;
}

/** Queries and infinite queries of TanStack Query 4 and 5, and of react-query 3. */
export const tanstackQuery: SourceAdapter<QueryResult, Memo> = {
  matches: (value) => 'isLoadingError' in value,
  read(result, previous) {
    const { data, status, errorUpdatedAt } = result;
    const last = previous?.memo;
    const isPlaceholder = result.isPlaceholderData || result.isPreviousData;
    // A retry brings the placeholder back, which must not take the place of the panel.
    const isRetryOverPlaceholder = isPlaceholder && errorUpdatedAt > 0 && !previous?.hasData;
    const hasData = (data !== undefined || status === 'success') && !isRetryOverPlaceholder;
    // A query may reject with nothing at all.
    const error = status === 'error' ? (result.error ?? {}) : undefined;
    const pageFetch = hasData
      ? findPageFetch(result, error ? last?.pageFetch : undefined)
      : undefined;

    return {
      hasData,
      data,
      error,
      // Asking the narrower flag first keeps a first load from subscribing to every later refresh.
      isFetching: () => result.isInitialLoading || result.isFetching,
      isPaused: result.isPaused,
      isPlaceholder,
      // A new key starts without the old key's error time.
      isSameRequest: errorUpdatedAt === last?.errorUpdatedAt,
      failure: pageFetch && 'next-page',
      // `refetch` reloads the pages already held and never asks for the one that failed.
      retry: () => result[pageFetch ?? 'refetch']?.(),
      memo: { errorUpdatedAt, pageFetch },
    };
  },
};

function findPageFetch(result: QueryResult, remembered?: PageFetch): PageFetch | undefined {
  if (!('fetchNextPage' in result)) return undefined;
  if (result.isFetchingNextPage || result.isFetchNextPageError) return 'fetchNextPage';
  if (result.isFetchingPreviousPage || result.isFetchPreviousPageError) return 'fetchPreviousPage';
  // Before version 5 a failed page looks like a failed refresh, but for the request that led to it.
  const isUnflagged = !('isFetchNextPageError' in result) && !result.isFetching;
  return isUnflagged ? remembered : undefined;
}

interface MutationResult {
  status: string;
  data: unknown;
  error: unknown;
  isPaused: boolean;
  reset: () => void;
}

export const tanstackMutation: SourceAdapter<MutationResult> = {
  matches: (value) => 'mutateAsync' in value,
  read: ({ status, data, error, isPaused, reset }) => ({
    hasData: status === 'success',
    data,
    error: status === 'error' ? (error ?? {}) : undefined,
    isFetching: !isPaused && (status === 'pending' || status === 'loading'),
    isPaused,
    reset,
  }),
};
