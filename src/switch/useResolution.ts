import { useInsertionEffect, useState } from 'react';
import type { Memory } from '../sources/readSource.js';
import { resolve, type Resolution, type ResolveInput } from '../status/resolve.js';
import type { AsyncContext } from '../status/context.js';
import { readOverride } from '../status/resolveStatus.js';
import { hasFailed, type SourceState } from '../sources/sourceState.js';
import { withLazyFetching } from '../status/withLazyFetching.js';

export interface ResolutionOptions extends ResolveInput {
  onRetry?: () => unknown;
}

export interface LiveResolution {
  resolution: Resolution;
  context: AsyncContext;
  /** The one object that lasts for as long as the view does. */
  memory: object;
  canRetry: boolean;
  /** Whether a retry that a person asked for is running, as opposed to a poll or a library's own. */
  isRetryAsked: boolean;
}

interface RetryState {
  memory: Memory & { wasRefetching?: boolean };
  isPending?: boolean;
}

/** The resolver, with a memory of the last commit and a retry that knows when it is busy. */
export function useResolution(options: ResolutionOptions): LiveResolution {
  const [{ memory, isPending }, setRetry] = useState<RetryState>(() => ({ memory: {} }));

  const resolution = resolve(options, memory);
  const { required, optional, queryState, errors } = resolution;
  const failedRequired = required.states.filter(hasFailed);
  const failedOptional = optional.states.filter(hasFailed);

  // An optional query that hangs must not keep the panel's button busy, and nor must an old key.
  const watched = failedRequired.length > 0 ? failedRequired : failedOptional;
  const isRefetching = watched.some((source) => source.isFetching);
  const isAwaited =
    !!isPending &&
    (watched.length === 0 || watched.some(({ error }) => memory.retried?.includes(error)));
  const isRetryAsked = isAwaited || (isRefetching && !!memory.retried);

  // Written during the commit, so a render that React throws away leaves no trace.
  useInsertionEffect(rememberOnCommit(memory, resolution.sources, isRefetching));

  function retry(): void {
    if (isAwaited) return;
    const started = { memory, isPending: true };
    markRetried(memory, errors);
    setRetry(started);

    if (!options.onRetry && watched !== failedOptional) void settle(retriesOf(failedOptional));
    void settle(options.onRetry ? [options.onRetry] : retriesOf(watched)).then(() =>
      setRetry((current) => (current === started ? { memory } : current)),
    );
  }

  const fields = {
    status: resolution.status,
    error: errors[0],
    errors,
    retry,
    isRetrying: isAwaited || isRefetching,
    query: options.query,
    queries: options.queries,
    mutations: options.mutations,
    optional: (optional.data ?? {}) as AsyncContext['optional'],
    queryState,
    mutationState: resolution.mutationState,
  };
  const context = withLazyFetching(
    fields,
    () => readOverride(options.isFetching) ?? queryState.isFetching,
  );

  const canRetry = !!options.onRetry || watched.some((source) => source.retry);
  return { resolution, context, memory, canRetry, isRetryAsked };
}

/** React keeps each effect, and a closure made in the hook would keep its whole render alive. */
function rememberOnCommit(
  memory: RetryState['memory'],
  sources: Memory['sources'],
  isRefetching: boolean,
): () => void {
  return () => {
    if (memory.wasRefetching && !isRefetching) memory.retried = undefined;
    memory.wasRefetching = isRefetching;
    memory.sources = sources;
    // The effect of the render before stays too, and must not keep that render's results.
    sources = undefined;
  };
}

function markRetried(memory: Memory, errors: unknown[]): void {
  memory.retried = errors;
}

function retriesOf(failed: readonly SourceState[]): SourceState['retry'][] {
  return failed.filter((source) => !source.isFetching).map((source) => source.retry);
}

/** A second failure arrives through the result, so a rejection or a throw has nothing to add. */
function settle(retries: SourceState['retry'][]): Promise<unknown> {
  return Promise.allSettled(retries.map(async (retry) => retry?.()));
}
