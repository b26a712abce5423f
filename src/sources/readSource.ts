import { adapt } from './adapt.js';
import { logIfUnclear, unreadError } from './misuse.js';
import {
  hasFailed,
  isFetching,
  type BuiltInAdapter,
  type Source,
  type SourceAdapter,
} from './sourceState.js';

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

export type ReadSource<Rules = object> = (
  result: unknown,
  name: string,
  rules: Rules & { adapters?: readonly SourceAdapter[] },
  memory: Memory,
) => Source;

/** Reads results with these adapters. Those of a view or a provider are tried before them. */
export function createReader(adapters: readonly (BuiltInAdapter | SourceAdapter)[]): ReadSource {
  const builtIn = adapters.filter(isBuiltIn);
  const custom = adapters.filter((adapter): adapter is SourceAdapter => !isBuiltIn(adapter));

  return (result, name, rules, memory) => {
    const previous = memory.sources?.[name];
    const own = rules.adapters ? [...rules.adapters, ...custom] : custom;
    const source = adapt(result, builtIn, own, previous);
    if (!source) throw unreadError(result, name, builtIn);
    if (process.env.NODE_ENV !== 'production') logIfUnclear(name, source);
    return previous ? keepFailure(source, previous, memory) : source;
  };
}

function isBuiltIn(adapter: BuiltInAdapter | SourceAdapter): adapter is BuiltInAdapter {
  return !('matches' in adapter);
}

/**
 * Most libraries clear the error while they try again, and some the data too. That would take the
 * panel away, or the content.
 */
function keepFailure(source: Source, previous: Source, memory: Memory): Source {
  const isErrorCleared =
    hasFailed(previous) &&
    !hasFailed(source) &&
    (source.isSameRequest ?? memory.errors?.includes(previous.error)) &&
    (previous.hasData || previous.isDropped || !source.hasData) &&
    isFetching(source);
  if (!isErrorCleared) return source;

  const { hasData, data } = source.hasData ? source : previous;
  return { ...source, hasData, data, error: previous.error, failure: previous.failure };
}
