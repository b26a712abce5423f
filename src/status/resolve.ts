import {
  errorsOf,
  mergeStates,
  type AsyncStatus,
  type MergeStates,
  type OperationState,
} from './mergeStates.js';
import { isSourceEmpty, resolveStatus, type Overrides } from './resolveStatus.js';
import { hasData, type Adapter, type SourceState } from '../sources/sourceState.js';
import { readInput, type Readings, type Results } from '../sources/readResults.js';
import type { Memory } from '../sources/readSource.js';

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

export interface ResolveInput extends Results, ResolveRules, Overrides {
  /** Judges the data as children would get it. */
  isEmpty?: (data: never) => boolean;
  /** Judges one query's data, where there is no `isEmpty`. */
  isQueryEmpty?: (data: unknown) => boolean;
}

export interface Resolution extends Readings {
  status: AsyncStatus;
  errors: unknown[];
  queryState: OperationState;
  mutationState: OperationState;
}

const noMutations = /* @__PURE__ */ mergeStates([]);

/** The one resolver behind the component, the HOC, the hook and the helper. */
export function resolve(input: ResolveInput, memory: Memory): Resolution {
  const { required, optional, mutations, sources } = readInput(input, memory);
  const { data, states } = required;

  // A verdict on the data as a whole holds for each source; without one, each is judged alone.
  const isNull = data === null;
  const verdict =
    isNull ||
    (data !== undefined && states.every(hasData) ? input.isEmpty?.(data as never) : undefined);
  const { isQueryEmpty } = input;
  const isEmpty = (source: SourceState) =>
    verdict ??
    (isQueryEmpty ? source.data == null || isQueryEmpty(source.data) : isSourceEmpty(source));

  const { status, queryState } = resolveStatus(states, input, isEmpty);
  // No override may hand `null` to children, and `useQueries` over no ids is an empty list.
  const hasNothing = isNull || (input.queries && states.length === 0 && (verdict ?? true));

  let { errors } = queryState;
  let mutationState = noMutations;
  if (input.optional) errors = [...errors, ...errorsOf(optional.states)];
  if (input.mutations) {
    const attempts = mutations.states.map(latestAttempt);
    mutationState = (input.mergeMutationStates ?? mergeStates)(attempts);
    errors = [...errors, ...errorsOf(attempts)];
  }

  return {
    status: status === 'success' && hasNothing ? 'empty' : status,
    errors,
    queryState,
    mutationState,
    required,
    optional,
    mutations,
    sources,
  };
}

/** Some libraries keep an earlier attempt's data or error; a mutation is only its latest attempt. */
function latestAttempt(mutation: SourceState): SourceState {
  const error = mutation.isFetching ? undefined : mutation.error;
  return { ...mutation, error, hasData: mutation.hasData && !mutation.isFetching && error == null };
}
