import { isPlainObject } from './isEmptyData.js';
import { noResultError } from './misuse.js';
import { readSource, type Memories } from './readSource.js';
import type { ResultGroup, ResultRecord } from './resultTypes.js';
import type { Source, SourceAdapter } from './sourceState.js';

export interface Results {
  query?: unknown;
  queries?: ResultGroup;
  optional?: ResultRecord;
  mutations?: ResultRecord;
  adapters?: readonly SourceAdapter[];
}

export interface SourceGroup {
  sources: readonly Source[];
  /** In the shape that the results came in, with `undefined` for each that has none. */
  data: unknown;
}

const nothing: SourceGroup = { sources: [], data: undefined };

/** Reads the results in one prop, and adds each to `byName`, to be remembered. */
export function readResults(
  prop: Exclude<keyof Results, 'adapters'>,
  input: Results,
  memories: Memories,
  byName: Record<string, Source>,
): SourceGroup {
  const given = input[prop];
  // A required result that is `undefined` by mistake must get its error.
  if (!given && !(prop in input && prop.startsWith('quer'))) return nothing;

  const sources: Source[] = [];
  function readData(result: unknown, name: string): unknown {
    const read = readSource(result, name, input.adapters, memories);
    const previous = memories.sources.previous?.[name];
    const source = memories.revise?.(read, previous, prop === 'mutations', input) ?? read;
    sources.push((byName[name] = source));
    // A request that finished with no body has `null` for data, so `undefined` always means missing.
    return source.hasData ? (source.data ?? null) : undefined;
  }

  if (prop === 'query') return { sources, data: readData(given, prop) };
  if (!Array.isArray(given) && !isPlainObject(given)) throw noResultError(given, prop);

  const data = (Array.isArray(given) ? [] : {}) as Record<string, unknown>;
  for (const [key, result] of Object.entries(given)) data[key] = readData(result, `${prop}.${key}`);
  return { sources, data };
}
