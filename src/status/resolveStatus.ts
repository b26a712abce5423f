// Which status, and why. The rows are those of the table in docs/states.md, in its order.
import { read, type Lazy } from '../sources/lazy.js';
import type { SourceGroup } from '../sources/readResults.js';
import {
  hasData,
  hasFailed,
  isFetching,
  isPlaceholder,
  type Source,
} from '../sources/sourceState.js';
import { findEmpty, type EmptinessRules } from './findEmpty.js';
import type { AsyncStatus, MergeStates, OperationState } from './operationState.js';
import { toSourceState } from './withLazyFetching.js';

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
  /** The sources as the table saw them: less ignored errors and empty placeholders. */
  sources: readonly Source[];
  /** What `mergeQueryStates` made of those. */
  customState?: OperationState;
}

export function resolveStatus(required: SourceGroup, rules: StatusRules): Verdict {
  const isLoading = read(rules.isLoading);
  const hasError = read(rules.hasError);
  const claimsData = read(rules.hasData);

  const empty = findEmpty(required, rules);
  const isAllEmpty = empty.length > 0 && empty.length === required.sources.filter(hasData).length;
  const looksEmpty = !claimsData && (rules.emptyWhen === 'any' ? empty.length > 0 : isAllEmpty);

  let { sources } = required;
  if (looksEmpty) sources = withoutPlaceholders(sources, empty);
  if (hasError === false) sources = sources.map(withoutError);

  // A custom merge picks the row, but children never run without their data.
  const customState = rules.mergeQueryStates?.(sources.map(toSourceState));
  let status = customState?.status ?? 'success';
  if (status === 'success') status = statusOf(sources);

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
    if (looksEmpty || claimsData === false || hasNothing(required, rules)) status = 'empty';
  }

  return { status, sources, customState };
}

/** The table before emptiness and the overrides. Only a source without data can hold it up. */
export function statusOf(sources: readonly Source[]): AsyncStatus {
  if (sources.every(hasData)) return 'success';

  const missing = sources.filter((source) => !source.hasData);
  if (missing.some(hasFailed)) return 'error';
  if (missing.some(isFetching)) return 'loading';
  if (missing.some((source) => source.isPaused)) return 'offline';
  return 'idle';
}

/** No override may hand `null` to children, and `useQueries` over no ids is an empty list. */
function hasNothing({ sources, data }: SourceGroup, rules: StatusRules): boolean {
  if (data === null) return !rules.nullable;
  return !!rules.queries && sources.length === 0 && (rules.isEmpty?.(data as never) ?? true);
}

/** An empty placeholder says nothing about the real answer, so it counts as no data at all. */
function withoutPlaceholders(sources: readonly Source[], empty: readonly Source[]): Source[] {
  return sources.map((source) =>
    source.isPlaceholder && empty.includes(source) ? { ...source, hasData: false } : source,
  );
}

function withoutError(source: Source): Source {
  return { ...source, error: undefined };
}
