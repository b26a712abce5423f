// One rule for every hook that has no adapter of its own. docs/data-libraries.md has it as a table.
import { findData } from '../findData.js';
import { findError } from '../findError.js';
import { isSameJson } from '../isSameJson.js';
import { isEmptyData } from '../isEmptyData.js';
import { isFunction } from '../lazy.js';
import type { BuiltInAdapter } from '../sourceState.js';

type State = Record<string, unknown>;

interface Memo {
  /** Whether empty data is an answer, and not just what the hook started with. */
  isConfirmed: boolean;
  /** Whether the hook has waited to be started, as a mutation does. */
  isManual: boolean;
  /** What the data was asked for with, where the hook tells. */
  request: unknown;
}

const requestFlags = [
  'isLoading',
  'loading',
  'fetching',
  'isFetching',
  'isValidating',
  'isMutating',
];
// TanStack's `isPending` is also true while a query is disabled, so these count only alone.
const pendingFlags = ['isPending', 'pending'];

const busyWords: unknown[] = ['loading', 'fetching', 'pending', 'submitting'];
const doneWords: unknown[] = ['success', 'succeeded', 'fulfilled', 'hasData'];
const failedWords: unknown[] = ['failed', 'rejected', 'error', 'hasError'];
const words = ['idle', ...busyWords, ...doneWords, ...failedWords];

export const otherHook: BuiltInAdapter<State, Memo, State> = {
  library: 'hook',
  fits: (state) =>
    requestFlags.some((name) => name in state) ||
    pendingFlags.some((name) => name in state) ||
    !!wordOf(state as State) ||
    (('data' in state || 'status' in state) && ('error' in state || 'complete' in state)),
  read(state, previous, result) {
    const last = previous?.memo;
    const word = wordOf(state);
    const isDone = doneWords.includes(word);
    const data = findData(state, { isOtherHook: true });
    const isFetching = isBusy(state, word, data);
    // `useQueries` with `combine` has a gap for each query that is pending or has failed.
    const hasGaps = pendingFlags.some((name) => name in state) && hasGap(data);
    const error =
      findError(state) || failedWords.includes(word) || (hasGaps && !isFetching) || undefined;
    const isSettled = !isFetching && !error;
    const isOnlyRefresh = (state.isLoading ?? state.loading) === false;

    // `null` and `[]` are also what hooks start with, so they count once a request has ended in
    // them. They go on counting while they are the same value, or the hook says it only refreshes.
    const isConfirmed = !!(
      (isSettled && (isDone || previous?.isFetching)) ||
      (last?.isConfirmed && previous?.data === data) ||
      (previous?.hasData &&
        isEmptyData(previous.data) &&
        isOnlyRefresh &&
        (isFetching || last?.isConfirmed))
    );
    const isAnswer = !isEmptyData(data) || isConfirmed || (isSettled && word !== 'idle');

    // Hooks that never clear their data show the last request's beside the next one's error.
    const request = isSettled || !last ? requestOf(state) : last.request;
    const isOtherRequest = !isSettled && !isSameJson(request, requestOf(state));
    const isLeftOver =
      ((!isSettled && previous?.error && !previous.hasData) || (error && isOtherRequest)) &&
      isSameJson(previous?.data, data);

    const hasData =
      (data !== undefined || isDone) &&
      isAnswer &&
      !isLeftOver &&
      !hasGaps &&
      state.complete !== false;
    const isManual = last?.isManual ?? (isSettled && isEmptyData(data));
    // The function of a hook that is started by hand needs arguments, and may well write.
    const tupleRetry = !isManual && result[1];
    const retry = [state.refetch, state.retry, state.reload, state.refresh, tupleRetry].find(
      isFunction,
    );

    return {
      hasData,
      data,
      error,
      isFetching,
      // What a hook starts with, such as `{ items: [], total: 0 }`, stands in until a request ends.
      isPlaceholder: isOtherRequest || (!isSettled && (previous?.isPlaceholder ?? !isOnlyRefresh)),
      retry,
      reset: [state.reset].find(isFunction),
      memo: { isConfirmed, isManual, request },
    };
  },
};

function wordOf({ status, state, loading }: State): unknown {
  return [loading, status, state].find((word) => words.includes(word));
}

function isBusy(state: State, word: unknown, data: unknown): boolean {
  const isFlag = (name: string) => name in state && typeof state[name] !== 'string';
  const flags = [requestFlags, pendingFlags].find((names) => names.some(isFlag));
  if (flags) return flags.some((name) => isFlag(name) && state[name]);
  // A bare `{ data, error }` is loading until it has one of them.
  return word ? busyWords.includes(word) : data == null && !state.error;
}

/** The arguments as ahooks keeps them, and the address as axios does. */
function requestOf({ params, error, response }: State): unknown[] {
  // Only a hook that keeps a response is worth a look at its error, which may be any value.
  const { config } = (response ? error || response : {}) as { config?: State };
  return [params, config?.url, config?.params];
}

/** A list of more than a thousand is rows, which are never walked. */
function hasGap(data: unknown): boolean {
  return Array.isArray(data) && data.length <= 1000 && data.includes(undefined);
}
