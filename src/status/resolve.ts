import { readResults, type Results, type SourceGroup } from '../sources/readResults.js';
import type { Memories } from '../sources/readSource.js';
import { isFetching, type Adapter, type Source, type SourceState } from '../sources/sourceState.js';
import { errorsOf, mergeSources, mergeStates } from './mergeStates.js';
import type { AsyncStatus, MergeStates, OperationState } from './operationState.js';
import { resolveStatus, type StatusRules } from './resolveStatus.js';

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

export type ResolveInput = Results & ResolveRules & StatusRules;

export interface Resolution {
  required: SourceGroup;
  optional: SourceGroup;
  mutations: SourceGroup;
  /** To be remembered for the next render. */
  byName: Record<string, Source>;
  status: AsyncStatus;
  errors: unknown[];
  queryState: OperationState;
  mutationState: OperationState;
}

const noMutations = /* @__PURE__ */ mergeStates([]);

/** The one resolver behind the component, the HOC, the hook and the helper. */
export function resolve(input: ResolveInput, memories: Memories): Resolution {
  if (input.query && input.queries) {
    throw new TypeError('async-state-views: pass `query` or `queries`, not both.');
  }

  const byName = {};
  const requiredProp = 'query' in input && !input.queries ? 'query' : 'queries';
  const required = readResults(requiredProp, input, memories, byName);
  const optional = readResults('optional', input, memories, byName);
  const mutations = readResults('mutations', input, memories, byName);
  const { status, sources, customState } = resolveStatus(required, input);
  const queryState = customState ?? mergeSources(sources);

  let { errors } = queryState;
  let mutationState = noMutations;
  if (input.optional) errors = [...errors, ...errorsOf(optional.sources)];
  if (input.mutations) {
    const attempts = mutations.sources.map(latestAttempt);
    mutationState = (input.mergeMutationStates ?? mergeStates)(attempts);
    errors = [...errors, ...errorsOf(attempts)];
  }

  return { status, errors, queryState, mutationState, required, optional, mutations, byName };
}

/** Some libraries keep an earlier attempt's data or error; a mutation is only its latest attempt. */
function latestAttempt(mutation: Source): SourceState {
  const isPending = isFetching(mutation);
  const error = isPending ? undefined : mutation.error;
  const hasData = mutation.hasData && !isPending && error == null;
  return { ...mutation, isFetching: isPending, error, hasData };
}
