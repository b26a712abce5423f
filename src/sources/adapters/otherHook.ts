// One rule for every hook that has no adapter of its own. docs/data-libraries.md has it as a table.
import { errorName, findData } from '../findData.js';
import { isSameJson } from '../isSameJson.js';
import { isEmptyData } from '../isEmptyData.js';
import type { SourceAdapter } from '../sourceState.js';
import { stateOf } from '../tuple.js';

type State = Record<string, unknown>;

interface Memo {
  /** Whether empty data is an answer, and not just what the hook started with. */
  isConfirmed: boolean;
  /** Whether the hook has waited to be started, as a mutation does. */
  isManual: boolean;
  /** What the data was asked for with, where the hook tells. */
  request: unknown;
}

const requestFlags = ['isLoading', 'loading', 'isFetching', 'isValidating', 'isMutating'];
// TanStack's `isPending` is also true while a query is disabled, so these count only alone.
const pendingFlags = ['isPending', 'pending'];
const retryNames = ['refetch', 'retry', 'reload', 'refresh'];
/** A longer list is rows, which are never walked. */
const maxQueries = 1000;

const words =
  /^(?:(?<idle>idle)|(?<busy>loading|pending|submitting)|(?<done>success|succeeded|fulfilled|hasData)|(?<failed>error|failed|rejected|hasError))$/;

export const otherHook: SourceAdapter<State | [unknown, State], Memo> = {
  matches(value) {
    const state: State = Object(stateOf(value));
    const has = (key: string) => key in state;
    return (
      [...requestFlags, ...pendingFlags].some(has) ||
      !!wordOf(state) ||
      (has('data') && ['error', 'complete'].some(has))
    );
  },
  read(result, previous) {
    const state = stateOf(result);
    const last = previous?.memo;
    const word = wordOf(state);
    const data = findData(state, false);
    const isFetching = isBusy(state, data);
    // `useQueries` with `combine` has a gap for each query that is pending or has failed.
    const hasGaps = pendingFlags.some((flag) => flag in state) && hasGap(data);
    const error = errorOf(state) || !!word?.failed || (hasGaps && !isFetching) || undefined;
    const isSettled = !isFetching && !error;
    const isSameData = previous?.data === data;

    // `null` and `[]` are also what hooks start with, so they count once a request has ended in
    // them. They go on counting while they are the same value, or the hook says it only refreshes.
    const isConfirmed = !!(
      (isSettled && (word?.done || previous?.isFetching)) ||
      (last?.isConfirmed && isSameData) ||
      (previous?.hasData &&
        isEmptyData(previous.data) &&
        (state.isLoading ?? state.loading) === false &&
        (isFetching || last?.isConfirmed))
    );
    const isAnswer = !isEmptyData(data) || isConfirmed || (isSettled && !word?.idle);

    // Hooks that never clear their data show the last request's beside the next one's error.
    const request = isSettled || !last ? requestOf(state) : last.request;
    const isLeftOver =
      previous &&
      isSameData &&
      !isSettled &&
      (previous.error && !previous.hasData
        ? true
        : error && !isSameJson(request, requestOf(state)));

    const hasData =
      (data !== undefined || !!word?.done) &&
      isAnswer &&
      !isLeftOver &&
      !hasGaps &&
      state.complete !== false;
    const isManual = last?.isManual ?? (isSettled && !hasData);
    // The function of a hook that is started by hand needs arguments, and may well write.
    const tupleRetry = Array.isArray(result) && !isManual && result[1];
    const retry = [...retryNames.map((name) => state[name]), tupleRetry].find(isFunction);

    return {
      hasData,
      data,
      error,
      isFetching,
      hasMore: !!(state.hasMore ?? state.hasNextPage),
      retry,
      reset: [state.reset].find(isFunction),
      memo: { isConfirmed, isManual, request },
    };
  },
};

function wordOf({ status, state, loading }: State): Record<string, string> | undefined {
  const word = [loading, status, state].find(
    (text) => typeof text === 'string' && words.test(text),
  );
  return words.exec(word as string)?.groups;
}

function isBusy(state: State, data: unknown): boolean {
  for (const names of [requestFlags, pendingFlags]) {
    const flags = names.filter((name) => name in state && typeof state[name] !== 'string');
    if (flags.length > 0) return flags.some((name) => state[name]);
  }
  const word = wordOf(state);
  // A bare `{ data, error }` is loading until it has one of them.
  return word ? !!word.busy : data == null && !state.error;
}

/** Hooks spell "no error" as `null`, `false`, `''` or `[]`. */
function errorOf(state: State): unknown {
  const names = 'error' in state ? [] : Object.keys(state).filter((key) => errorName.test(key));
  const errors = [...names, 'isError', 'hasError'].map((name) => state[name]);
  // `isError` may be a flag or the error itself, and any words are better than a flag.
  return (
    state.error ||
    errors.find((error) => error && error !== true && !isEmptyData(error)) ||
    errors.includes(true)
  );
}

/** The arguments as ahooks keeps them, and the address as axios does. */
function requestOf({ params, error, response }: State): unknown[] {
  // Only a hook that keeps a response is worth a look at its error, which may be any value.
  const { config } = (response ? error || response : {}) as { config?: State };
  return [params, config?.url, config?.params];
}

function hasGap(data: unknown): boolean {
  return Array.isArray(data) && data.length <= maxQueries && data.includes(undefined);
}

function isFunction(value: unknown): value is () => unknown {
  return typeof value === 'function';
}
