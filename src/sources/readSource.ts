import { adapt } from './adapt.js';
import { logIfUnclear, noResultError } from './misuse.js';
import { hasFailed, isFetching, type Source, type SourceAdapter } from './sourceState.js';

declare const process: { env: { NODE_ENV?: string } };

/** What a view knows of its last commit. */
export interface Memory {
  /** By the name of the prop, such as `queries.user`. */
  sources?: Record<string, Source>;
  /** The errors that a person has asked to retry. */
  errors?: readonly unknown[];
  /** Whether a failed source was being fetched again. */
  isRetrying?: boolean;
}

export type ReadSource = typeof readSource;

export function readSource(
  result: unknown,
  name: string,
  { adapters }: { adapters?: readonly SourceAdapter[] },
  memory: Memory,
): Source {
  const previous = memory.sources?.[name];
  const source = adapt(result, adapters, previous);
  if (!source) throw noResultError(result, name);
  if (process.env.NODE_ENV !== 'production') logIfUnclear(name, source);

  // Most libraries clear the error while they try again, and some the data too. That would take
  // the panel away, or the content.
  const isErrorCleared =
    previous &&
    hasFailed(previous) &&
    !hasFailed(source) &&
    (source.isSameRequest ?? memory.errors?.includes(previous.error)) &&
    (previous.hasData || previous.isDropped || !source.hasData) &&
    isFetching(source);
  if (!isErrorCleared) return source;

  const { hasData, data } = source.hasData ? source : previous;
  return { ...source, hasData, data, error: previous.error, failure: previous.failure };
}
