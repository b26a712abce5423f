import { hasFailed, type Adapter, type SourceState } from './sourceState.js';
import { findAdapter } from './findAdapter.js';

/** What one view knows of its past renders. */
export interface Memory {
  /** Each source's state at the last commit, by the name of its prop. */
  sources?: Record<string, SourceState>;
  /** The errors that a retry is working on. */
  retried?: readonly unknown[];
}

export function readSource(
  result: unknown,
  name: string,
  adapters: readonly Adapter[] | undefined,
  memory: Memory,
): SourceState {
  const adapter = findAdapter(result, adapters);
  if (!adapter) throw noResultError(result, name);

  const previous = memory.sources?.[name];
  const source = adapter.read(result, previous);

  // Most libraries clear the error while they try again, which would take the panel away.
  const isErrorCleared =
    previous &&
    hasFailed(previous) &&
    !hasFailed(source) &&
    (source.isSameRequest ?? memory.retried?.includes(previous.error)) &&
    (previous.hasData || !source.hasData) &&
    source.isFetching;

  return isErrorCleared ? { ...source, error: previous.error, failure: previous.failure } : source;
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
