// Which status, and why. The rows are those of the table in docs/states.md, in its order.
import { read, type Lazy } from '../sources/lazy.js';
import {
  hasData,
  hasFailed,
  isFetching,
  isPaused,
  isPlaceholder,
  type Source,
} from '../sources/sourceState.js';
import { findEmpty, type EmptinessRules } from './findEmpty.js';
import type { AsyncStatus, MergeStates, OperationState } from './operationState.js';
import { withLazyFetching } from './withLazyFetching.js';

export interface Overrides {
  /** `true` shows the loader; `false` never does. */
  isLoading?: Lazy<boolean> | undefined;
  /** Replaces the sources' word on whether a refresh is running. */
  isFetching?: Lazy<boolean> | undefined;
  /** `true` shows the error panel; `false` ignores the queries' errors. */
  hasError?: Lazy<boolean> | undefined;
  /** `false` shows the empty view in place of the children; `true` skips the emptiness check. */
  hasData?: Lazy<boolean> | undefined;
}

export interface StatusRules extends Overrides, EmptinessRules {
  queries?: unknown;
  emptyWhen?: 'all' | 'any' | undefined;
  mergeQueryStates?: MergeStates | undefined;
}

interface Verdict {
  status: AsyncStatus;
  /** As the table saw them. */
  sources: readonly Source[];
  /** What `mergeQueryStates` made of those, if it is set. */
  queryState: OperationState | undefined;
}

export function resolveStatus(
  required: readonly Source[],
  data: unknown,
  rules: StatusRules,
): Verdict {
  const isLoading = read(rules.isLoading);
  const hasError = read(rules.hasError);
  const claimsData = read(rules.hasData);

  const empty = findEmpty(required, data, rules);
  const isAllEmpty = empty.length > 0 && empty.length === required.filter(hasData).length;
  const looksEmpty = !claimsData && empty.length > 0 && (isAllEmpty || rules.emptyWhen === 'any');

  // No override may hand `null` to children, and `useQueries` over no ids is an empty list.
  const hasNothing =
    data === null
      ? !rules.nullable
      : data && !required.length && (rules.isEmpty?.(data as never) ?? true);

  let sources = required;
  // An empty placeholder says nothing about the real answer, so it counts as no data at all.
  if (looksEmpty) {
    sources = sources.map((source) =>
      source.isPlaceholder && empty.includes(source) ? { ...source, hasData: false } : source,
    );
  }
  if (hasError === false) sources = sources.map((source) => ({ ...source, error: undefined }));

  // A custom merge picks the row, but children never run without their data.
  const queryState = rules.mergeQueryStates?.(sources.map(withLazyFetching));
  let status = statusOf(sources);
  if (queryState && queryState.status !== 'success') status = queryState.status;

  if (hasError) {
    status = 'error';
  } else if (isLoading) {
    status = 'loading';
  } else if (status === 'loading') {
    if (isLoading === false) status = 'idle';
  } else if (status === 'idle') {
    // A dependent query never starts when the one before it came back empty.
    if (looksEmpty && isAllEmpty && !empty.some(isPlaceholder)) status = 'empty';
  } else if (status === 'success') {
    if (looksEmpty || claimsData === false || hasNothing) status = 'empty';
  }

  return { status, sources, queryState };
}

/** The table before emptiness and the overrides. Only a source without data can hold it up. */
export function statusOf(sources: readonly Source[]): AsyncStatus {
  if (sources.every(hasData)) return 'success';
  const missing = sources.filter((source) => !source.hasData);
  if (missing.some(hasFailed)) return 'error';
  if (missing.some(isFetching)) return 'loading';
  return missing.some(isPaused) ? 'offline' : 'idle';
}
