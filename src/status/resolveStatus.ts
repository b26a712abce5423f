import { isEmptyData } from '../sources/isEmptyData.js';
import {
  mergeStates,
  type AsyncStatus,
  type MergeStates,
  type OperationState,
} from './mergeStates.js';
import type { SourceState } from '../sources/sourceState.js';

export type Override = boolean | (() => boolean);

export interface Overrides {
  /** `true` shows the loader; `false` never does. */
  isLoading?: Override | undefined;
  /** Replaces the sources' word on whether a refresh is running. */
  isFetching?: Override | undefined;
  /** `true` shows the error panel; `false` ignores the queries' errors. */
  hasError?: Override | undefined;
  /** `false` shows the empty view in place of the children; `true` skips the emptiness check. */
  hasData?: Override | undefined;
}

interface StatusRules extends Overrides {
  emptyWhen?: 'all' | 'any' | undefined;
  mergeQueryStates?: MergeStates | undefined;
}

export function readOverride(override: Override | undefined): boolean | undefined {
  return typeof override === 'function' ? override() : override;
}

export function isSourceEmpty(source: SourceState): boolean {
  return (source.isEmpty ?? isEmptyData)(source.data);
}

/**
 * The state table: which status a set of required sources has.
 * `isEmpty` judges one source that has data.
 */
export function resolveStatus(
  required: readonly SourceState[],
  rules: StatusRules,
  isEmpty: (source: SourceState) => boolean,
): { status: AsyncStatus; queryState: OperationState } {
  const isLoading = readOverride(rules.isLoading);
  const hasError = readOverride(rules.hasError);
  const hasData = readOverride(rules.hasData);

  let sources =
    hasError === false ? required.map((source) => ({ ...source, error: undefined })) : required;
  const empty = sources.filter((source) => source.hasData && isEmpty(source));
  const isAllEmpty =
    empty.length > 0 && empty.length === sources.filter((source) => source.hasData).length;
  const looksEmpty = rules.emptyWhen === 'any' ? empty.length > 0 : isAllEmpty;

  // An empty placeholder says nothing about the real answer, so it counts as no data at all.
  if (looksEmpty && !hasData) {
    sources = sources.map((source) =>
      source.isPlaceholder && empty.includes(source) ? { ...source, hasData: false } : source,
    );
  }

  const queryState = (rules.mergeQueryStates ?? mergeStates)(sources);
  let { status } = queryState;

  // A custom merge may claim success, but children never run without their data.
  if (status === 'success' && sources.some((source) => !source.hasData)) {
    status = mergeStates(sources).status;
  }

  const showsEmpty = hasData === undefined ? looksEmpty : !hasData;
  // A dependent query never starts when the one before it came back empty.
  const waitsOnNothing = isAllEmpty && !hasData && !empty.some((source) => source.isPlaceholder);

  if (hasError) status = 'error';
  else if (isLoading) status = 'loading';
  else if (status === 'loading' && isLoading === false) status = 'idle';
  else if (status === 'success' && showsEmpty) status = 'empty';
  else if (status === 'idle' && waitsOnNothing) status = 'empty';

  return { status, queryState };
}
