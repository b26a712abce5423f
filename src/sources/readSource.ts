import { findAdapter } from './findAdapter.js';
import { hasFailed, isFetching, type Source, type SourceAdapter } from './sourceState.js';

/** What an adapter made of one result. */
export interface Reading {
  adapter: SourceAdapter;
  source: Source;
}

export interface ReadOptions {
  adapters?: readonly SourceAdapter[];
}

/** What a view knows of its last commit. */
export interface SourceMemory {
  /** By the name of the prop, such as `queries.user`. */
  readings?: Record<string, Reading>;
}

/** What a view knows of the retry that a person asked for. */
export interface RetryMemory {
  /** The errors that the retry is working on. */
  errors?: readonly unknown[];
  wasRefetching?: boolean;
}

export interface Memories {
  sources: SourceMemory;
  retry: RetryMemory;
}

export function createMemories(): Memories {
  return { sources: {}, retry: {} };
}

export function readSource(
  result: unknown,
  name: string,
  { adapters }: ReadOptions,
  { sources, retry }: Memories,
): Reading {
  const adapter = findAdapter(result, adapters);
  if (!adapter) throw noResultError(result, name);

  const last = sources.readings?.[name];
  // An inline custom adapter is a new object on each render, so any two of those count as one.
  const isSameAdapter = last?.adapter === adapter || adapters?.includes(adapter);
  const previous = isSameAdapter ? last?.source : undefined;
  const source = adapter.read(result, previous);

  // Most libraries clear the error while they try again, which would take the panel away.
  const isErrorCleared =
    previous &&
    hasFailed(previous) &&
    !hasFailed(source) &&
    (source.isSameRequest ?? retry.errors?.includes(previous.error)) &&
    (previous.hasData || !source.hasData) &&
    isFetching(source);

  return {
    adapter,
    source: isErrorCleared
      ? { ...source, error: previous.error, failure: previous.failure }
      : source,
  };
}

export function noResultError(value: unknown, name: string): TypeError {
  return new TypeError(
    `async-state-views: \`${name}\` is ${describeValue(value)}. ` +
      'Pass what each data hook returns, whole, or add an adapter for it to `adapters`.',
  );
}

function describeValue(value: unknown): string {
  if (value == null) return String(value);
  if (Array.isArray(value)) return 'an array';
  if (typeof value !== 'object') return `a ${typeof value}`;
  return 'then' in value ? 'a promise' : `an object with {${Object.keys(value).slice(0, 5)}}`;
}
