import type { SourceState } from '../sources/sourceState.js';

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
