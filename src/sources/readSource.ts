import { adapt } from './adapt.js';
import { unreadError } from './misuse.js';
import {
  hasFailed,
  isFetching,
  isMutationName,
  type BuiltInAdapter,
  type Source,
  type SourceAdapter,
} from './sourceState.js';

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
  const anyShape = builtIn.find((adapter) => adapter.anyShape)?.anyShape;

  return (result, name, rules, memory) => {
    const previous = memory.sources?.[name];
    const own = rules.adapters ? [...rules.adapters, ...custom] : custom;
    const isMutation = isMutationName(name);
    let source = adapt(result, builtIn, own, previous, { isMutation, anyShape });
    // A mutation's data is never shown, so it need not be found.
    if (source && !isMutation) {
      if (anyShape) source = anyShape.unlessDoubtful(source, name, previous);
      else if (source.fields && !('data' in source.fields)) source = undefined;
    }
    if (!source) return refuse(unreadError(result, name, builtIn), previous, isMutation);
    return previous ? keepFailure(source, previous, memory) : source;
  };
}

/** A view that has worked so far does not throw, since that may first happen in production. */
function refuse(error: TypeError, previous: Source | undefined, isMutation: boolean): Source {
  if (!previous) throw error;
  if (previous.isUnread) return previous;
  console.error(error.message);
  return {
    hasData: false,
    isFetching: false,
    isUnread: true,
    error: isMutation ? undefined : error,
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

  const { hasData, data, isPlaceholder } = source.hasData ? source : previous;
  return {
    ...source,
    hasData,
    data,
    isPlaceholder,
    error: previous.error,
    failure: previous.failure,
  };
}
