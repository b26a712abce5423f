import { isEmptyData } from '../core/isEmptyData.js';
import type { Adapter, SourceState } from '../core/sourceState.js';
import { withLazyFetching } from '../core/withLazyFetching.js';

interface SwrResult {
  data: unknown;
  error: unknown;
  isLoading?: boolean;
  isValidating: boolean;
  size?: number;
  mutate: () => unknown;
}

/** `useSWR` and `useSWRInfinite`. */
export const swr: Adapter<SwrResult> = {
  matches: (value) => 'isValidating' in value,
  read(result, previous) {
    const { data, error } = result;
    const isInfinite = 'setSize' in result && Array.isArray(data);
    const hasFailed = error != null;

    // Data beside `isLoading` is `fallbackData` or the previous key's. It stays so after a failure.
    const isPlaceholder =
      data !== undefined &&
      (result.isLoading || (hasFailed && previous?.isPlaceholder && previous.data === data));
    // A fallback is there from the start; data that was seen to arrive came from a request.
    const hasArrived = previous && (previous.memo || previous.data !== data);

    const state: Omit<SourceState, 'isFetching'> = {
      hasData: data !== undefined && !(hasFailed && isPlaceholder && hasArrived),
      data,
      error,
      isPlaceholder,
      // SWR keeps the error through a retry, so a request without one is for another key.
      isSameRequest: false,
      failure: isInfinite && (result.size ?? 0) > data.length ? 'next-page' : undefined,
      isEmpty: isInfinite ? () => data.every(isEmptyData) : undefined,
      // Any argument, even `undefined`, would be written to the cache.
      retry: () => result.mutate(),
      memo: hasArrived,
    };
    return withLazyFetching(state, () => result.isValidating);
  },
};

interface SwrMutationResult {
  data: unknown;
  error: unknown;
  isMutating: boolean;
  reset: () => void;
}

export const swrMutation: Adapter<SwrMutationResult> = {
  matches: (value) => 'isMutating' in value,
  read: ({ data, error, isMutating, reset }) => ({
    hasData: data !== undefined,
    data,
    error,
    isFetching: isMutating,
    reset,
  }),
};
