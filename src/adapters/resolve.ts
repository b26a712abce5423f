import { isPlainObject } from '../core/isEmptyData.js';
import { mapValues } from '../core/mapValues.js';
import {
  errorsOf,
  mergeStates,
  type AsyncStatus,
  type MergeStates,
  type OperationState,
} from '../core/mergeStates.js';
import { isSourceEmpty, resolveStatus, type Overrides } from '../core/resolveStatus.js';
import type { ResultGroup, ResultRecord } from '../core/resultTypes.js';
import type { Adapter, SourceState } from '../core/sourceState.js';
import { noResultError, readSource, type Memory } from './readSource.js';

/** How results become a status. A provider may set any of these. */
export interface ResolveRules {
  /** With several queries, how many must be empty for the empty view. @default 'all' */
  emptyWhen?: 'all' | 'any';
  /** Replaces how the required queries become `queryState`. @default mergeStates */
  mergeQueryStates?: MergeStates;
  /** Replaces how the mutations become `mutationState`. @default mergeStates */
  mergeMutationStates?: MergeStates;
  /** Adapters for other data libraries, tried before the built-in ones. */
  adapters?: readonly Adapter[];
}

export interface ResolveInput extends ResolveRules, Overrides {
  query?: unknown;
  queries?: ResultGroup;
  optional?: ResultRecord;
  mutations?: ResultRecord;
  /** Judges the data as children would get it. */
  isEmpty?: (data: never) => boolean;
  /** Judges one query's data, where there is no `isEmpty`. */
  isQueryEmpty?: (data: unknown) => boolean;
}

export interface Resolution {
  status: AsyncStatus;
  /** `undefined` unless every required source has data. */
  data: unknown;
  optionalData: unknown;
  errors: unknown[];
  queryState: OperationState;
  mutationState: OperationState;
  required: SourceState[];
  optional: SourceState[];
  mutations: SourceState[];
  /** Every source by name, to be remembered for the next render. */
  sources: Record<string, SourceState>;
}

const noMutations = /* @__PURE__ */ mergeStates([]);

/** The one resolver behind the component, the HOC, the hook and the helper. */
export function resolve(input: ResolveInput, memory: Memory): Resolution {
  const sources: Resolution['sources'] = {};
  const required: SourceState[] = [];
  const optional: SourceState[] = [];
  const mutations: SourceState[] = [];

  function read(result: unknown, name: string, into: SourceState[]): unknown {
    const source = (sources[name] = readSource(result, name, input.adapters, memory));
    into.push(source);
    // A request that finished with no body has `null` for data, so `undefined` always means missing.
    return source.hasData ? (source.data ?? null) : undefined;
  }

  function readGroup(prop: 'queries' | 'optional' | 'mutations', into: SourceState[]): unknown {
    const group = input[prop];
    if (!Array.isArray(group) && !isPlainObject(group)) throw noResultError(group, prop);
    return mapValues(group, (result, key) => read(result, `${prop}.${key}`, into));
  }

  if (input.query && input.queries) {
    throw new TypeError('async-state-views: pass `query` or `queries`, not both.');
  }
  const hasQuery = 'query' in input && !input.queries;
  const data = hasQuery
    ? read(input.query, 'query', required)
    : 'queries' in input
      ? readGroup('queries', required)
      : undefined;
  const optionalData = input.optional ? readGroup('optional', optional) : {};
  if (input.mutations) readGroup('mutations', mutations);

  const isComplete = required.every((source) => source.hasData);
  const isNull = hasQuery && data === null;
  const verdict = isNull || (isComplete ? input.isEmpty?.(data as never) : undefined);
  const { isQueryEmpty } = input;
  const isEmpty = (source: SourceState) =>
    verdict ??
    (isQueryEmpty ? source.data == null || isQueryEmpty(source.data) : isSourceEmpty(source));

  const { status, queryState } = resolveStatus(required, input, isEmpty);
  // No override may hand `null` to children, and `useQueries` over no ids is an empty list.
  const hasNothing = isNull || (input.queries && required.length === 0 && (verdict ?? true));

  const attempts = mutations.map(latestAttempt);
  return {
    status: status === 'success' && hasNothing ? 'empty' : status,
    data: isComplete ? data : undefined,
    optionalData,
    errors: [...queryState.errors, ...errorsOf(optional), ...errorsOf(attempts)],
    queryState,
    mutationState: input.mutations
      ? (input.mergeMutationStates ?? mergeStates)(attempts)
      : noMutations,
    required,
    optional,
    mutations: attempts,
    sources,
  };
}

/** Some libraries keep an earlier attempt's data or error; a mutation is only its latest attempt. */
function latestAttempt(mutation: SourceState): SourceState {
  const error = mutation.isFetching ? undefined : mutation.error;
  return { ...mutation, error, hasData: mutation.hasData && !mutation.isFetching && error == null };
}
