import { useEffect, useState } from 'react';
import type { Memory } from '../adapters/readSource.js';
import { resolve, type Resolution, type ResolveInput } from '../adapters/resolve.js';
import type { AsyncContext } from '../core/context.js';
import { readOverride } from '../core/resolveStatus.js';
import { hasFailed } from '../core/sourceState.js';

export interface ResolutionOptions extends ResolveInput {
  onRetry?: () => unknown;
}

export interface LiveResolution {
  resolution: Resolution;
  context: AsyncContext;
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
  const { queryState, errors } = resolution;
  const failed = [...resolution.required, ...resolution.optional].filter(hasFailed);
  const isRefetching = failed.some((source) => source.isFetching);
  const isRetryAsked = isPending || (isRefetching && !!memory.retried);

  // Written after the commit, so a render that React throws away leaves no trace.
  useEffect(() => remember(memory, resolution, isRefetching));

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

  const context: AsyncContext = {
    status: resolution.status,
    error: errors[0],
    errors,
    retry,
    isRetrying: isPending || isRefetching,
    query: options.query,
    queries: options.queries,
    mutations: options.mutations,
    optional: resolution.optionalData as AsyncContext['optional'],
    queryState,
    mutationState: resolution.mutationState,
    get isFetching() {
      return readOverride(options.isFetching) ?? queryState.isFetching;
    },
  };

  const canRetry = !!options.onRetry || failed.some((source) => source.retry);
  return { resolution, context, canRetry, isRetryAsked };
}

function remember(memory: RetryState['memory'], { sources }: Resolution, isRefetching: boolean) {
  if (memory.wasRefetching && !isRefetching) memory.retried = undefined;
  memory.wasRefetching = isRefetching;
  memory.sources = sources;
}

function markRetried(memory: Memory, errors: unknown[]): void {
  memory.retried = errors;
}
