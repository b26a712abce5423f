// One rule for every hook that has no adapter of its own. docs/data-libraries.md has it as a table.
import { dataKeysOf, findData } from '../findData.js';
import { findError } from '../findError.js';
import { isEmptyData } from '../isEmptyData.js';
import { isSameJson } from '../isSameJson.js';
import { isFunction } from '../lazy.js';
import type { BuiltInAdapter, Source } from '../sourceState.js';
import { hasPendingFlag, readOwnFlags, readUsualFlags } from './hook/activity.js';
import { findAnswer } from './hook/findAnswer.js';
import { findFailure } from './hook/findFailure.js';
import { isListWithGap, isRecordWithGap } from './hook/gaps.js';
import { isActionTuple, standardState } from './hook/standardState.js';
import { phaseOf, wordKeyOf } from './hook/statusWords.js';
import { unlessDoubtful } from './hook/unlessDoubtful.js';
import { findHintedFailure, hintsAtWait } from './hook/weakSigns.js';

type State = Record<string, unknown>;

interface Memo {
  /** Whether empty data is an answer, and not just what the hook started with. */
  isConfirmed: boolean;
  /** Whether the hook has waited to be started, as a mutation does. */
  isManual: boolean;
  /** What the data was asked for with, where the hook tells. */
  request: unknown;
  /** Whether the data lacks the answer of one of several queries. */
  hasGaps: boolean;
  /** Whether the hook has ever had a status word that we know. */
  hadKnownWord: boolean;
}

export const otherHook: BuiltInAdapter<State, Memo, State> = {
  library: 'hook',
  anyShape: { findData, findError, unlessDoubtful },
  fits: (state, result, previous) =>
    // A slice that was read a moment ago is still that slice, whatever its status says now.
    (!!previous && !!wordKeyOf(state as State)) ||
    isReadable(standardState(state as State, result)),
  read(fields, previous, result, { isMutation }) {
    const state = standardState(fields, result, isMutation);
    const last = previous?.memo;
    const phase = phaseOf(state);
    const data = findAnswer(state, phase, previous);
    const looksEmpty = !isMutation && isEmptyData(data);
    const failure = findFailure(state) ?? (looksEmpty ? findHintedFailure(state) : undefined);
    const isDone = phase === 'done';
    const saysBusy =
      readUsualFlags(state) ?? (phase ? phase === 'busy' : readOwnFlags(state, !!failure));
    // With no flag to go by, a hook is loading until it has data or an error. Beside an `error`,
    // `null` is what it starts with.
    const hasNoAnswer = 'error' in state ? data == null : data === undefined;
    const isFetching =
      saysBusy ?? (!failure && (hasNoAnswer || (looksEmpty && hintsAtWait(state))));
    const isOnlyRefresh = (state.isLoading ?? state.loading) === false;

    const hasGaps = lacksAnswers(data, state, previous, isFetching && !isOnlyRefresh, failure);
    const error = failure ?? ((hasGaps && !isFetching) || undefined);
    const isSettled = !isFetching && !error;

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
    const isAction = isActionTuple(fields, result);
    // An action's first state is the app's own, and says nothing of a save.
    const isAnswer =
      isAction && isMutation
        ? isConfirmed
        : !isEmptyData(data) || isConfirmed || (isSettled && phase !== 'idle');

    // Hooks that never clear their data show the last request's beside the next one's error.
    const request = isSettled || !last ? requestOf(state) : last.request;
    const isOtherRequest = !isSettled && !isSameJson(request, requestOf(state));
    const isLeftOver =
      ((!isSettled && previous?.error && !previous.hasData) || (error && isOtherRequest)) &&
      isSameJson(previous?.data, data);

    const isManual = last?.isManual ?? (isSettled && isEmptyData(data));
    // The function of a hook that is started by hand needs arguments, and may well write.
    const tupleRetry = !isManual && !isAction && result[1];
    const hadKnownWord = !!(phase || last?.hadKnownWord);
    // A word that we do not know could stand for a wait, a refusal or an answer without rows.
    const hasOnlyUnknownWord = saysBusy === undefined && (hadKnownWord || !isFetching);

    return {
      hasData:
        (data !== undefined || isDone) &&
        isAnswer &&
        !isLeftOver &&
        !hasGaps &&
        state.complete !== false,
      data,
      error,
      isFetching,
      // What a hook starts with, such as `{ items: [], total: 0 }`, stands in until a request ends.
      isPlaceholder: isOtherRequest || (!isSettled && (previous?.isPlaceholder ?? !isOnlyRefresh)),
      isSameRequest: (!isOtherRequest && isStaleAsBefore(data, previous)) || undefined,
      // Convex's word for a list that has another page.
      hasMore: state.status === 'CanLoadMore',
      hidesLoads: saysBusy === undefined,
      doubt: hasOnlyUnknownWord && isEmptyData(data) ? doubtAboutWord(state) : undefined,
      retry: [state.refetch, state.retry, state.reload, state.refresh, tupleRetry].find(isFunction),
      reset: [state.reset].find(isFunction),
      memo: { isConfirmed, isManual, request, hasGaps, hadKnownWord },
    };
  },
};

function isReadable(state: State): boolean {
  if ((readUsualFlags(state) ?? phaseOf(state)) !== undefined || 'loading' in state) return true;
  if (('data' in state || 'status' in state) && ('error' in state || 'complete' in state)) {
    return true;
  }
  if ('data' in state && Object.keys(state).length === 1) return true;
  if (readOwnFlags(state, false) !== undefined) return true;

  // A store whose status word we do not know. A record with a status has more fields, or plain ones.
  const [dataKey, ...others] = wordKeyOf(state) ? dataKeysOf(state, { isOtherHook: true }) : [];
  return !!dataKey && others.length === 0 && typeof (state[dataKey] ?? null) === 'object';
}

/** Whether `undefined` in the data stands for an answer that has not come. */
function lacksAnswers(
  data: unknown,
  state: State,
  previous: Source<Memo> | undefined,
  isLoading: boolean,
  failure: unknown,
): boolean {
  const hadGaps = !!previous?.memo?.hasGaps;
  const shown = previous?.hasData ? previous.data : undefined;
  // A gap that was in an answer belongs to the data, and stays so through a refresh.
  if (isListWithGap(data)) {
    return hasPendingFlag(state) || hadGaps || ((isLoading || !!failure) && !isListWithGap(shown));
  }
  const mayLack = isLoading || (hadGaps && !!failure);
  return mayLack && !previous?.hasData && isRecordWithGap(data);
}

/** A poll clears the error as it begins, though the answer on screen is as stale as it was. */
function isStaleAsBefore(data: unknown, previous: Source | undefined): boolean {
  return !!previous?.error && previous.hasData && !previous.isPlaceholder && previous.data === data;
}

function doubtAboutWord(state: State): string | undefined {
  const key = wordKeyOf(state);
  if (!key) return undefined;
  return `has no data, and its ${key} "${state[key]}" could be a wait or an answer. Pass \`{ ...result, isLoading: result.${key} === 'loading' }\`, with each word that means a wait.`;
}

/** The arguments as ahooks keeps them, and the address as axios does. */
function requestOf({ params, error, response }: State): unknown[] {
  // Only a hook that keeps a response is worth a look at its error, which may be any value.
  const { config } = (response ? error || response : {}) as { config?: State };
  return [params, config?.url, config?.params];
}
