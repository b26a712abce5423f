import { findAdapter } from './findAdapter.js';
import { logIfAmbiguous, noResultError } from './misuse.js';
import { hasFailed, isFetching, type Source, type SourceAdapter } from './sourceState.js';

declare const process: { env: { NODE_ENV?: string } };

/** What a view knows of its last commit. */
export interface SourceMemory {
  /** By the name of the prop, such as `queries.user`. */
  previous?: Record<string, Source>;
}

/** What a view knows of the retry that a person asked for. */
export interface RetryMemory {
  /** The errors that the retry is working on. */
  errors?: readonly unknown[];
  isFetching?: boolean;
}

export interface Memories {
  sources: SourceMemory;
  retry: RetryMemory;
  /** Has the last word on each source. Only what draws views passes one, and so reads errors. */
  revise?(source: Source, previous: Source | undefined, isMutation: boolean, rules: object): Source;
}

export function createMemories(): Memories {
  return { sources: {}, retry: {} };
}

export function readSource(
  result: unknown,
  name: string,
  adapters: readonly SourceAdapter[] | undefined,
  { sources, retry }: Memories,
): Source {
  const adapter = findAdapter(result, adapters);
  if (!adapter) throw noResultError(result, name);

  const previous = sources.previous?.[name];
  const source = adapter.read(result, previous);
  if (
    source.data === undefined &&
    !adapters?.includes(adapter) &&
    process.env.NODE_ENV !== 'production'
  ) {
    logIfAmbiguous(result, name, adapter);
  }

  // Most libraries clear the error while they try again, and some the data too. That would take
  // the panel away, or the content.
  const isErrorCleared =
    previous &&
    hasFailed(previous) &&
    !hasFailed(source) &&
    (source.isSameRequest ?? retry.errors?.includes(previous.error)) &&
    (previous.hasData || previous.isDropped || !source.hasData) &&
    isFetching(source);
  if (!isErrorCleared) return source;

  const { hasData, data } = source.hasData ? source : previous;
  return { ...source, hasData, data, error: previous.error, failure: previous.failure };
}
