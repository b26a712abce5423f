import { useInsertionEffect } from 'react';
import { read, type Lazy } from '../sources/lazy.js';
import type { Memories, SourceMemory } from '../sources/readSource.js';
import { hasFailed, isFetching, type Source } from '../sources/sourceState.js';
import type { AsyncContext } from '../status/context.js';
import { resolve, type Resolution, type ResolveInput } from '../status/resolve.js';
import { withLazyFetching } from '../status/withLazyFetching.js';
import type { Update } from './useViewState.js';

export interface ResolutionOptions extends ResolveInput {
  onRetry?: () => unknown;
}

export interface LiveResolution {
  resolution: Resolution;
  context: AsyncContext;
  /** The context with its `isFetching` unread, to make others from. */
  fields: Omit<AsyncContext, 'isFetching'> & { isFetching: Lazy<boolean> };
  canRetry: boolean;
  /** Whether a retry that a person asked for is running, as opposed to a poll or a library's own. */
  isRetryAsked: boolean;
}

export interface ResolutionState extends Memories {
  /** Stands for the retry whose promise is still open. */
  pendingRetry?: object;
}

const none: readonly Source[] = [];

/** The resolver, with a memory of the last commit and a retry that knows when it is busy. */
export function useResolution(
  options: ResolutionOptions,
  state: ResolutionState,
  update: Update<ResolutionState>,
): LiveResolution {
  const resolution = resolve(options, state);
  const { required, optional, queryState, errors } = resolution;
  const failedRequired = failedAmong(required.sources);
  const failedOptional = failedAmong(optional.sources);

  // An optional query that hangs must not keep the panel's button busy, and nor must an old key.
  const watched = failedRequired.length > 0 ? failedRequired : failedOptional;
  const retried = state.retry.errors;
  const isRefetching = watched.some(isFetching);
  // A retry that waits for the network is not busy, however long its promise stays open.
  const isAwaited =
    !!state.pendingRetry &&
    !queryState.isPaused &&
    (watched.length === 0 || watched.some(({ error }) => retried?.includes(error)));

  // Written during the commit, so a render that React throws away leaves no trace.
  useInsertionEffect(rememberOnCommit(state, resolution.byName, isRefetching));

  function retry(): void {
    if (isAwaited) return;
    const pendingRetry = {};
    markRetried(state, errors);
    update({ pendingRetry });

    if (!options.onRetry && watched !== failedOptional) void settle(retriesOf(failedOptional));
    void settle(options.onRetry ? [options.onRetry] : retriesOf(watched)).then(() =>
      update((current) => current.pendingRetry === pendingRetry && { pendingRetry: undefined }),
    );
  }

  const fields = {
    status: resolution.status,
    error: errors[0],
    errors,
    retry,
    isRetrying: isAwaited || isRefetching,
    isFetching: () => read(options.isFetching) ?? queryState.isFetching,
    query: options.query,
    queries: options.queries,
    mutations: options.mutations,
    optional: (optional.data ?? {}) as AsyncContext['optional'],
    queryState,
    mutationState: resolution.mutationState,
  };

  return {
    resolution,
    context: withLazyFetching(fields),
    fields,
    canRetry: !!options.onRetry || watched.some(canRetry),
    isRetryAsked: isAwaited || (isRefetching && !!retried),
  };
}

/** React keeps each effect, and a closure made in the hook would keep its whole render alive. */
function rememberOnCommit(
  { sources, retry }: Memories,
  byName: SourceMemory['previous'],
  isRefetching: boolean,
): () => void {
  return () => {
    if (retry.isFetching && !isRefetching) retry.errors = undefined;
    retry.isFetching = isRefetching;
    sources.previous = byName;
    // The effect of the render before stays too, and must not keep that render's results.
    byName = undefined;
  };
}

function markRetried({ retry }: Memories, errors: unknown[]): void {
  retry.errors = errors;
}

function failedAmong(sources: readonly Source[]): readonly Source[] {
  return sources.some(hasFailed) ? sources.filter(hasFailed) : none;
}

function canRetry(source: Source): boolean {
  return !!source.retry;
}

function retriesOf(failed: readonly Source[]): Source['retry'][] {
  return failed.filter((source) => !isFetching(source)).map((source) => source.retry);
}

/** A second failure arrives through the result, so a rejection or a throw has nothing to add. */
function settle(retries: Source['retry'][]): Promise<unknown> {
  return Promise.allSettled(retries.map(async (retry) => retry?.()));
}
