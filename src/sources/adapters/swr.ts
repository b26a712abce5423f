import { isEmptyData } from '../isEmptyData.js';
import type { SourceAdapter } from '../sourceState.js';

interface SwrResult {
  data: unknown;
  error: unknown;
  isLoading?: boolean;
  isValidating: boolean;
  size?: number;
  mutate: () => unknown;
}

/** The last data that was seen to arrive. */
type Memo = unknown;

/** `useSWR` and `useSWRInfinite`. */
export const swr: SourceAdapter<SwrResult, Memo> = {
  matches: (value) => 'isValidating' in value,
  read(result, previous) {
    const { data, error } = result;
    const isInfinite = 'setSize' in result && Array.isArray(data);
    const hasFailed = error != null;

    // Data beside `isLoading` is `fallbackData` or the previous key's. It stays so after a failure.
    const isPlaceholder =
      data !== undefined && (result.isLoading || (hasFailed && previous?.isPlaceholder));
    // A fallback is there from the start, so only data that was seen to arrive can be another key's.
    const hasJustArrived = previous && previous.data !== data && !isPlaceholder && !hasFailed;
    const lastArrived = hasJustArrived ? data : previous?.memo;

    return {
      hasData: data !== undefined && !(hasFailed && isPlaceholder && data === lastArrived),
      data,
      error,
      // Asking the narrower flag first keeps a first load from subscribing to every later refresh.
      isFetching: () => result.isLoading || result.isValidating,
      isPlaceholder,
      // SWR keeps the error through a retry, so a request without one is for another key.
      isSameRequest: false,
      failure: isInfinite && (result.size ?? 0) > data.length ? 'next-page' : undefined,
      isEmpty: isInfinite ? () => data.every(isEmptyData) : undefined,
      // Any argument, even `undefined`, would be written to the cache.
      retry: () => result.mutate(),
      memo: lastArrived,
    };
  },
};

interface SwrMutationResult {
  data: unknown;
  error: unknown;
  isMutating: boolean;
  reset: () => void;
}

export const swrMutation: SourceAdapter<SwrMutationResult> = {
  matches: (value) => 'isMutating' in value,
  read: ({ data, error, isMutating, reset }) => ({
    hasData: data !== undefined,
    data,
    error,
    isFetching: isMutating,
    reset,
  }),
};
