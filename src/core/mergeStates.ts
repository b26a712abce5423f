import { hasFailed, type SourceState } from './sourceState.js';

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
  const missing = sources.filter((source) => !source.hasData);
  const status = statusOf(missing);
  const errors = errorsOf(sources);

  return {
    status,
    isLoading: status === 'loading',
    isPaused: sources.some((source) => source.isPaused),
    isSuccess: status === 'success',
    hasError: errors.length > 0,
    hasData: missing.length === 0,
    error: errors[0],
    errors,
    // Lazy, because reading it subscribes the caller's hook to every background refresh.
    get isFetching() {
      return sources.some((source) => source.isFetching);
    },
  };
}

export function errorsOf(sources: readonly SourceState[]): unknown[] {
  return sources
    .filter(hasFailed)
    .sort((a, b) => Number(a.hasData) - Number(b.hasData))
    .map((source) => source.error);
}

function statusOf(missing: readonly SourceState[]): AsyncStatus {
  if (missing.length === 0) return 'success';
  if (missing.some(hasFailed)) return 'error';
  if (missing.some((source) => source.isFetching)) return 'loading';
  if (missing.some((source) => source.isPaused)) return 'offline';
  return 'idle';
}
