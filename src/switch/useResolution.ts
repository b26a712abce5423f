import { useInsertionEffect, type SetStateAction } from 'react';
import type { Memory, ReadSource } from '../sources/readSource.js';
import { hasFailed, isFetching, type Source } from '../sources/sourceState.js';
import { resolve, type Resolution, type ResolveInput } from '../status/resolve.js';

export interface ResolutionOptions extends ResolveInput {
  onRetry?: () => unknown;
}

export interface ResolutionState {
  memory: Memory;
  /** Stands for the retry whose promise is still open. */
  pendingRetry?: unknown[];
}

/** The resolver, with a memory of the last commit and a retry that knows when it is busy. */
export function useResolution(
  options: ResolutionOptions,
  readSource: ReadSource,
  { memory, pendingRetry }: ResolutionState,
  update: (state: SetStateAction<ResolutionState>) => void,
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
    // eslint-disable-next-line react-hooks/immutability -- Not state: the library may render first.
    memory.errors = context.errors;
    update({ memory, pendingRetry: context.errors });

    const { onRetry } = options;
    if (resolution.required.some(hasFailed) && !onRetry)
      void retryEach(resolution.optional.filter(hasFailed));
    const end = () =>
      update((now) =>
        now.pendingRetry === context.errors ? { memory, pendingRetry: undefined } : now,
      );
    void retryEach(onRetry ? [{ retry: onRetry } as Source] : failed).then(end);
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

/** A second failure arrives through the result, so a rejection or a throw has nothing to add. */
function retryEach(sources: readonly Source[]): Promise<unknown> {
  return Promise.allSettled(sources.map(async (source) => isFetching(source) || source.retry?.()));
}
