import { hasFailed, isFetching, isPaused, type Source } from '../sources/sourceState.js';
import type { MergeStates, OperationState } from './operationState.js';
import { statusOf } from './resolveStatus.js';
import { withLazyFetching } from './withLazyFetching.js';

export function mergeSources(sources: readonly Source[]): OperationState {
  const status = statusOf(sources);
  const errors = errorsOf(sources);

  return withLazyFetching({
    status,
    isLoading: status === 'loading',
    isFetching: () => sources.some(isFetching),
    isPaused: sources.some(isPaused),
    isSuccess: status === 'success',
    hasError: errors.length > 0,
    hasData: status === 'success',
    error: errors[0],
    errors,
  });
}

/** The default way in which source states become one `OperationState`. */
export const mergeStates: MergeStates = mergeSources;

export function errorsOf(sources: readonly Source[]): unknown[] {
  if (!sources.some(hasFailed)) return [];
  return sources
    .filter(hasFailed)
    .sort((a, b) => Number(a.hasData) - Number(b.hasData))
    .map((source) => source.error);
}
