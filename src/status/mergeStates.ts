import { hasData, hasFailed, type SourceState } from '../sources/sourceState.js';
import { withLazyFetching } from './withLazyFetching.js';

export type AsyncStatus = 'error' | 'loading' | 'offline' | 'idle' | 'empty' | 'success';

/** Several sources seen as one. */
export interface OperationState {
  /** Picks the view. Emptiness and the overrides are applied to it afterwards. */
  status: AsyncStatus;
  isLoading: boolean;
  isFetching: boolean;
  isPaused: boolean;
  isSuccess: boolean;
  hasError: boolean;
  /** Whether every source has data. */
  hasData: boolean;
  /** The first of `errors`, or `undefined`. */
  error: unknown;
  /** Every error, those that keep data from showing first. */
  errors: unknown[];
}

export type MergeStates = (sources: readonly SourceState[]) => OperationState;

/** The default way in which source states become one `OperationState`. */
export function mergeStates(sources: readonly SourceState[]): OperationState {
  const isComplete = sources.every(hasData);
  const status = isComplete
    ? 'success'
    : statusOfMissing(sources.filter((source) => !source.hasData));
  const errors = sources.some(hasFailed) ? errorsOf(sources) : [];

  const state = {
    status,
    isLoading: status === 'loading',
    isPaused: sources.some((source) => source.isPaused),
    isSuccess: status === 'success',
    hasError: errors.length > 0,
    hasData: isComplete,
    error: errors[0],
    errors,
  };
  return withLazyFetching(state, () => sources.some((source) => source.isFetching));
}

export function errorsOf(sources: readonly SourceState[]): unknown[] {
  return sources
    .filter(hasFailed)
    .sort((a, b) => Number(a.hasData) - Number(b.hasData))
    .map((source) => source.error);
}

function statusOfMissing(missing: readonly SourceState[]): AsyncStatus {
  if (missing.some(hasFailed)) return 'error';
  if (missing.some((source) => source.isFetching)) return 'loading';
  if (missing.some((source) => source.isPaused)) return 'offline';
  return 'idle';
}
