import { useInsertionEffect, useState } from 'react';
import type { Memory } from '../adapters/readSource.js';
import { resolve, type Resolution, type ResolveInput } from '../adapters/resolve.js';
import type { AsyncContext } from '../core/context.js';
import { readOverride } from '../core/resolveStatus.js';
import { hasFailed } from '../core/sourceState.js';
import { withLazyFetching } from '../core/withLazyFetching.js';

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
  const [{ memory, isPending = false }, setRetry] = useState<RetryState>(() => ({ memory: {} }));

  const resolution = resolve(options, memory);
  const { required, optional, queryState, errors } = resolution;
  const failed =
    errors.length > 0 ? [...required.states, ...optional.states].filter(hasFailed) : [];
  const isRefetching = failed.some((source) => source.isFetching);
  const isRetryAsked = isPending || (isRefetching && !!memory.retried);

  // Written during the commit, so a render that React throws away leaves no trace.
  useInsertionEffect(rememberOnCommit(memory, resolution.sources, isRefetching));

  function retry(): void {
    if (isPending) return;
    const tasks = options.onRetry
      ? [options.onRetry]
      : failed.filter((source) => !source.isFetching).map((source) => source.retry);

    markRetried(memory, errors);
    setRetry({ memory, isPending: true });
    // A second failure arrives through the result, so a rejection or a throw has nothing to add.
    void Promise.allSettled(tasks.map(async (task) => task?.())).then(() => setRetry({ memory }));
  }

  const fields = {
    status: resolution.status,
    error: errors[0],
    errors,
    retry,
    isRetrying: isPending || isRefetching,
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

  const canRetry = !!options.onRetry || failed.some((source) => source.retry);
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
