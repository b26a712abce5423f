import { isPlainObject } from './isEmptyData.js';
import { mapValues } from './mapValues.js';
import type { ResultGroup, ResultRecord } from './resultTypes.js';
import type { Adapter, SourceState } from './sourceState.js';
import { noResultError, readSource, type Memory } from './readSource.js';

export interface Results {
  query?: unknown;
  queries?: ResultGroup;
  optional?: ResultRecord;
  mutations?: ResultRecord;
}

interface Reading {
  states: readonly SourceState[];
  /** In the shape that the results came in, with `undefined` for each that has none. */
  data: unknown;
}

export interface Readings {
  required: Reading;
  optional: Reading;
  mutations: Reading;
  /** Every source by name, to be remembered for the next render. */
  sources: Record<string, SourceState>;
}

type Input = Results & { adapters?: readonly Adapter[] };

const nothing: Reading = { states: [], data: undefined };

/** Reads every result that a view was given. */
export function readInput(input: Input, memory: Memory): Readings {
  if (input.query && input.queries) {
    throw new TypeError('async-state-views: pass `query` or `queries`, not both.');
  }

  const sources: Readings['sources'] = {};
  let required = nothing;
  // By key, not by value, so that a result that is `undefined` by mistake gets its error.
  if ('query' in input && !input.queries) {
    const source = (sources.query = readSource(input.query, 'query', input.adapters, memory));
    required = { states: [source], data: dataOf(source) };
  } else if ('queries' in input) {
    required = readGroup('queries', input, memory, sources);
  }

  return {
    required,
    optional: input.optional ? readGroup('optional', input, memory, sources) : nothing,
    mutations: input.mutations ? readGroup('mutations', input, memory, sources) : nothing,
    sources,
  };
}

function readGroup(
  prop: 'queries' | 'optional' | 'mutations',
  input: Input,
  memory: Memory,
  sources: Readings['sources'],
): Reading {
  const group = input[prop];
  if (!Array.isArray(group) && !isPlainObject(group)) throw noResultError(group, prop);

  const states: SourceState[] = [];
  const data = mapValues(group, (result, key) => {
    const name = `${prop}.${key}`;
    const source = (sources[name] = readSource(result, name, input.adapters, memory));
    states.push(source);
    return dataOf(source);
  });
  return { states, data };
}

/** A request that finished with no body has `null` for data, so `undefined` always means missing. */
function dataOf(source: SourceState): unknown {
  return source.hasData ? (source.data ?? null) : undefined;
}
