import type { SourceAdapter } from '../sourceState.js';
import { hasKey, stateOf } from '../tuple.js';

interface RtkState {
  data?: unknown;
  currentData?: unknown;
  error?: unknown;
  originalArgs?: unknown;
  fulfilledTimeStamp?: number;
  isFetching?: boolean;
  isLoading: boolean;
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
    const { data, error } = state;
    const isQuery = 'currentData' in state;
    const isFetching = state.isFetching ?? state.isLoading;

    // `data` outlives its argument; `currentData` and the time stamp do not.
    const isCurrent =
      (isQuery ? state.currentData : data) !== undefined || !!state.fulfilledTimeStamp;
    const isPlaceholder = !isCurrent && isFetching && !error && data !== undefined;

    const fetchFailedPage =
      (state.isFetchNextPageError && state.fetchNextPage) ||
      (state.isFetchPreviousPageError && state.fetchPreviousPage);
    const isRetryingPage = isFetching && previous?.failure;
    const repeatLazyQuery = () => (result as RtkTuple)[0](state.originalArgs);

    return {
      hasData: isCurrent || isPlaceholder,
      data,
      error,
      isFetching,
      isPlaceholder,
      // RTK Query keeps the error through a retry, so a request without one is for another argument.
      isSameRequest: false,
      failure: fetchFailedPage || isRetryingPage ? 'next-page' : undefined,
      retry: isQuery ? fetchFailedPage || state.refetch || repeatLazyQuery : undefined,
      reset: state.reset,
    };
  },
};
