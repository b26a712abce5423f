import { isEmptyData } from '../isEmptyData.js';
import type { SourceAdapter } from '../sourceState.js';
import { hasKey, stateOf } from '../tuple.js';

interface HomeMadeState {
  data?: unknown;
  error?: unknown;
  isLoading?: boolean;
  loading?: boolean;
  isFetching?: boolean;
  refetch?: () => unknown;
  retry?: () => unknown;
  reset?: () => void;
}

/** Any hook that returns `data`, `error`, and `isLoading`, `loading` or `isFetching`. */
export const homeMade: SourceAdapter<HomeMadeState | [unknown, HomeMadeState], boolean> = {
  matches: (value) =>
    ['isLoading', 'loading', 'isFetching'].some((flag) => hasKey(stateOf(value), flag)),
  read(result, previous) {
    const state = stateOf(result);
    const { data } = state;
    // Hooks spell "no error" as `null`, `false` or `''`.
    const error = state.error || undefined;
    const isFirstLoad = state.isLoading ?? state.loading;
    const isFetching = !!(isFirstLoad || state.isFetching);
    const isSettled = !isFetching && !error;

    // `null` and `[]` are also what hooks start with, so they count once a request has ended in
    // them. They go on counting while they are the same value, or the hook says it only refreshes.
    const wasEmptyAnswer = previous?.hasData && isEmptyData(previous.data);
    const isConfirmed =
      (isSettled && previous?.isFetching) ||
      (previous?.memo && previous.data === data) ||
      (wasEmptyAnswer && isFirstLoad === false && (isFetching || previous.memo));

    return {
      hasData: data !== undefined && (isSettled || !!isConfirmed || !isEmptyData(data)),
      data,
      error,
      isFetching,
      retry: state.refetch ?? state.retry,
      reset: state.reset,
      memo: !!isConfirmed,
    };
  },
};
