import { useInsertionEffect } from 'react';
import type { Memory, ReadSource } from '../sources/readSource.js';
import { hasFailed, isFetching, type Source } from '../sources/sourceState.js';
import { resolve, type Resolution, type ResolveInput } from '../status/resolve.js';
import type { SetSlice } from './slices.js';

export interface ResolutionOptions extends ResolveInput {
  onRetry?: () => unknown;
}

/** A retry whose promise is still open. */
export interface PendingRetry {
  errors: readonly unknown[];
}

/** The resolver, with a memory of the last commit and a retry that knows when it is busy. */
export function useResolution(
  options: ResolutionOptions,
  readSource: ReadSource,
  memory: Memory,
  pendingRetry: PendingRetry | undefined,
  setPendingRetry: SetSlice<PendingRetry>,
): Resolution {
  const resolution = resolve(options, readSource, memory, retry);
  const { context, failed } = resolution;
  // A retry that waits for the network is not busy, however long its promise stays open, and nor
  // is one for an old key.
  const isAwaited =
    !!pendingRetry &&
    !context.queryState.isPaused &&
    failed.every((source) => memory.errors?.includes(source.error));

  // Written during the commit, so a render that React throws away leaves no trace.
  useInsertionEffect(rememberOnCommit(memory, resolution.sources, context.isRetrying));
  context.isRetrying ||= isAwaited;

  function retry(): void {
    if (isAwaited) return;
    const started: PendingRetry = { errors: context.errors };
    // eslint-disable-next-line react-hooks/immutability -- Not state: the library may render first.
    memory.errors = started.errors;
    setPendingRetry(started);

    const { onRetry } = options;
    const outcome = onRetry ? settle([onRetry]) : retrySources(resolution);
    void outcome.then(() => setPendingRetry((now) => (now === started ? undefined : now)));
  }

  return resolution;
}

/** React keeps each effect, and a closure made in the hook would keep its whole render alive. */
function rememberOnCommit(
  memory: Memory,
  sources: Memory['sources'],
  isRefetching: boolean,
): () => void {
  return () => {
    if (memory.isRetrying && !isRefetching) memory.errors = undefined;
    memory.isRetrying = isRefetching;
    memory.sources = sources;
    // The effect of the render before stays too, and must not keep that render's results.
    sources = undefined;
  };
}

/** Optional sources are tried again with the required ones, and not waited for. */
function retrySources({ required, optional, failed }: Resolution): Promise<unknown> {
  const retryOf = (source: Source) => () => isFetching(source) || source.retry?.();
  if (required.some(hasFailed)) void settle(optional.filter(hasFailed).map(retryOf));
  return settle(failed.map(retryOf));
}

/** A second failure arrives through the result, so a rejection or a throw has nothing to add. */
function settle(retries: (() => unknown)[]): Promise<unknown> {
  return Promise.allSettled(retries.map(async (retry) => retry()));
}
