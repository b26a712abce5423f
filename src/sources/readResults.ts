import { isPlainObject } from './isEmptyData.js';
import { mapValues } from './mapValues.js';
import {
  noResultError,
  readSource,
  type Memories,
  type ReadOptions,
  type Reading,
} from './readSource.js';
import type { ResultGroup, ResultRecord } from './resultTypes.js';
import type { Source } from './sourceState.js';

export interface Results {
  query?: unknown;
  queries?: ResultGroup;
  optional?: ResultRecord;
  mutations?: ResultRecord;
}

export interface SourceGroup {
  sources: readonly Source[];
  /** In the shape that the results came in, with `undefined` for each that has none. */
  data: unknown;
}

export interface SourceGroups {
  required: SourceGroup;
  optional: SourceGroup;
  mutations: SourceGroup;
  /** To be remembered for the next render. */
  readings: Record<string, Reading>;
}

const nothing: SourceGroup = { sources: [], data: undefined };

/** Reads every result that a view was given. */
export function readResults(input: Results & ReadOptions, memories: Memories): SourceGroups {
  if (input.query && input.queries) {
    throw new TypeError('async-state-views: pass `query` or `queries`, not both.');
  }

  const readings: SourceGroups['readings'] = {};
  let required = nothing;
  // By key, not by value, so that a result that is `undefined` by mistake gets its error.
  if ('query' in input && !input.queries) {
    const { source } = (readings.query = readSource(input.query, 'query', input, memories));
    required = { sources: [source], data: dataOf(source) };
  } else if ('queries' in input) {
    required = readGroup('queries', input, memories, readings);
  }

  return {
    required,
    optional: input.optional ? readGroup('optional', input, memories, readings) : nothing,
    mutations: input.mutations ? readGroup('mutations', input, memories, readings) : nothing,
    readings,
  };
}

function readGroup(
  prop: 'queries' | 'optional' | 'mutations',
  input: Results & ReadOptions,
  memories: Memories,
  readings: SourceGroups['readings'],
): SourceGroup {
  const group = input[prop];
  if (!Array.isArray(group) && !isPlainObject(group)) throw noResultError(group, prop);

  const sources: Source[] = [];
  const data = mapValues(group, (result, key) => {
    const name = `${prop}.${key}`;
    const { source } = (readings[name] = readSource(result, name, input, memories));
    sources.push(source);
    return dataOf(source);
  });
  return { sources, data };
}

/** A request that finished with no body has `null` for data, so `undefined` always means missing. */
function dataOf(source: Source): unknown {
  return source.hasData ? (source.data ?? null) : undefined;
}
