import { findData } from '../findData.js';
import { findError } from '../findError.js';
import { isAboutPage, type BuiltInAdapter } from '../sourceState.js';
import { findDirection, findRepeat, type InfinitePages } from './infinitePages.js';

interface RtkState extends InfinitePages<() => unknown> {
  currentData?: unknown;
  error?: unknown;
  originalArgs?: unknown;
  fulfilledTimeStamp?: number;
  isError?: boolean;
  isFetching?: boolean;
  isLoading: boolean;
  reset?: () => void;
}

type RtkTuple = [trigger: (argument: unknown) => unknown, state: RtkState];

/** Queries, infinite queries, lazy queries and mutations of RTK Query. */
export const rtkQuery: BuiltInAdapter<RtkState, never, RtkState | RtkTuple> = {
  library: 'rtkQuery',
  read(state, previous, result) {
    const error = state.isError ? findError(state) : state.error;
    const data = findData(state);
    const isQuery = 'currentData' in state;
    const isFetching = state.isFetching || state.isLoading;

    // `data` outlives its argument; `currentData` and the time stamp do not.
    const isCurrent = (isQuery ? state.currentData : data) !== undefined;
    const isAnswered = isCurrent || !!state.fulfilledTimeStamp;
    const isPlaceholder =
      !isAnswered && isFetching && !error && !state.isLoading && data !== undefined;

    const direction = findDirection(state);
    // The render in which a failed page is asked for again may not name that page yet.
    const isPage = !!direction || (isFetching && !!previous && isAboutPage(previous));
    const repeatLazyQuery = Array.isArray(result) ? () => result[0](state.originalArgs) : undefined;

    return {
      hasData: isAnswered || isPlaceholder,
      data: isCurrent || isPlaceholder ? data : undefined,
      error,
      isFetching,
      isPlaceholder,
      // RTK Query keeps the error through a retry, so a request without one is for another argument.
      isSameRequest: false,
      isLoadingPage: isPage && isFetching,
      failure: isPage && error ? 'next-page' : undefined,
      direction,
      retry: isQuery ? (findRepeat(state, direction) ?? repeatLazyQuery) : undefined,
      reset: state.reset,
    };
  },
};
