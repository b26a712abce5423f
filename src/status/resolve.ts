import { readResults, type Results } from '../sources/readResults.js';
import { read, type Lazy } from '../sources/lazy.js';
import type { Memory, ReadSource } from '../sources/readSource.js';
import {
  hasFailed,
  isFetching,
  type Adapter,
  type Source,
  type SourceState,
} from '../sources/sourceState.js';
import type { AsyncContext } from './context.js';
import { errorsOf, mergeSources } from './mergeStates.js';
import type { MergeStates } from './operationState.js';
import { resolveStatus, type StatusRules } from './resolveStatus.js';

declare const process: { env: { NODE_ENV?: string } };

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

/** The context with its `isFetching` unread, to make others from. */
export type LazyContext = Omit<AsyncContext, 'isFetching'> & { isFetching: Lazy<boolean> };

export interface Resolution {
  context: LazyContext;
  /** That of the required sources, as children get it. */
  data: unknown;
  required: Source[];
  optional: Source[];
  mutations: Source[];
  /** What a retry stands for. An optional query that hangs must not keep a panel's button busy. */
  failed: Source[];
  /** By name, to be remembered for the next render. */
  sources: Record<string, Source>;
}

const noAttempts: readonly SourceState[] = [];
const noMutations = /* @__PURE__ */ mergeSources([]);

/** The one resolver behind the component, the HOC, the hook and the helper. */
export function resolve(
  input: ResolveInput,
  readSource: ReadSource,
  memory: Memory,
  retry: () => void,
): Resolution {
  const { query, queries } = input;
  if (query && queries && process.env.NODE_ENV !== 'production') {
    throw new TypeError('async-state-views: pass `query` or `queries`, not both.');
  }

  const sources: Record<string, Source> = {};
  const readInto = (list: Source[], prop: Exclude<keyof Results, 'adapters'>) =>
    readResults(input[prop], prop, (result, name) => {
      const source = (sources[name] = readSource(result, name, input, memory));
      list.push(source);
      // A request that finished with no body has `null` for data, so `undefined` always means missing.
      return source.hasData ? (source.data ?? null) : undefined;
    });

  const required: Source[] = [];
  const optional: Source[] = [];
  const mutations: Source[] = [];
  // Required results that are `undefined` are so by mistake, and are read to say so.
  const prop = 'query' in input && !queries ? 'query' : 'queries';
  const data = prop in input ? readInto(required, prop) : undefined;
  const optionalData = input.optional ? readInto(optional, 'optional') : {};
  if (input.mutations) readInto(mutations, 'mutations');

  const verdict = resolveStatus(required, data, input);
  const queryState = verdict.queryState ?? mergeSources(verdict.sources);
  const attempts = input.mutations ? mutations.map(latestAttempt) : noAttempts;
  const errors =
    input.optional || input.mutations
      ? [...queryState.errors, ...errorsOf(optional), ...errorsOf(attempts)]
      : queryState.errors;
  const failed = (required.some(hasFailed) ? required : optional).filter(hasFailed);

  const context = {
    status: verdict.status,
    error: errors[0],
    errors,
    retry,
    isRetrying: failed.some(isFetching),
    isFetching: () => read(input.isFetching) ?? queryState.isFetching,
    query,
    queries,
    mutations: input.mutations,
    optional: optionalData as AsyncContext['optional'],
    queryState,
    mutationState: input.mutations
      ? (input.mergeMutationStates ?? mergeSources)(attempts)
      : noMutations,
  };
  return { context, data, required, optional, mutations, failed, sources };
}

/** Some libraries keep an earlier attempt's data or error; a mutation is only its latest attempt. */
function latestAttempt(mutation: Source): SourceState {
  const isPending = isFetching(mutation);
  const error = isPending ? undefined : mutation.error;
  const hasData = mutation.hasData && !isPending && error == null;
  return { ...mutation, isFetching: isPending, error, hasData };
}
