import { findData } from '../findData.js';
import type { SourceAdapter } from '../sourceState.js';
import { hasKey, stateOf } from '../tuple.js';

interface RtkState {
  currentData?: unknown;
  error?: unknown;
  originalArgs?: unknown;
  fulfilledTimeStamp?: number;
  isFetching?: boolean;
  isLoading: boolean;
  hasNextPage?: boolean;
  hasPreviousPage?: boolean;
  isFetchingNextPage?: boolean;
  isFetchingPreviousPage?: boolean;
  isFetchNextPageError?: boolean;
  isFetchPreviousPageError?: boolean;
  refetch?: () => unknown;
  fetchNextPage?: () => unknown;
  fetchPreviousPage?: () => unknown;
  reset?: () => void;
}

type RtkTuple = [trigger: (argument: unknown) => unknown, state: RtkState];

/** Queries, infinite queries, lazy queries and mutations of RTK Query. */
export const rtkQuery: SourceAdapter<RtkState | RtkTuple> = {
  matches: (value) => hasKey(stateOf(value), 'isUninitialized'),
  read(result, previous) {
    const state = stateOf(result);
    const { error } = state;
    const data = findData(state);
    const isQuery = 'currentData' in state;
    const isFetching = state.isFetching ?? state.isLoading;

    // `data` outlives its argument; `currentData` and the time stamp do not.
    const isCurrent = (isQuery ? state.currentData : data) !== undefined;
    const isAnswered = isCurrent || !!state.fulfilledTimeStamp;
    const isPlaceholder =
      !isAnswered && isFetching && !state.isLoading && !error && data !== undefined;

    const fetchFailedPage =
      (state.isFetchNextPageError && state.fetchNextPage) ||
      (state.isFetchPreviousPageError && state.fetchPreviousPage);
    const isPaging =
      state.isFetchingNextPage || state.isFetchingPreviousPage || (isFetching && previous?.failure);
    const repeatLazyQuery = Array.isArray(result) ? () => result[0](state.originalArgs) : undefined;

    return {
      hasData: isAnswered || isPlaceholder,
      data: isCurrent || isPlaceholder ? data : undefined,
      hasMore: state.hasNextPage || state.hasPreviousPage,
      error,
      isFetching,
      isPlaceholder,
      // RTK Query keeps the error through a retry, so a request without one is for another argument.
      isSameRequest: false,
      failure: fetchFailedPage || isPaging ? 'next-page' : undefined,
      isEarlierPage: state.isFetchingPreviousPage || state.isFetchPreviousPageError,
      retry: isQuery ? fetchFailedPage || state.refetch || repeatLazyQuery : undefined,
      reset: state.reset,
    };
  },
};
