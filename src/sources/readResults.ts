import { isPlainObject } from './isEmptyData.js';
import { noResultError } from './misuse.js';
import type { ResultGroup, ResultRecord } from './resultTypes.js';
import type { SourceAdapter } from './sourceState.js';

declare const process: { env: { NODE_ENV?: string } };

export interface Results {
  query?: unknown;
  queries?: ResultGroup;
  optional?: ResultRecord;
  mutations?: ResultRecord;
  adapters?: readonly SourceAdapter[];
}

/** What `readOne` makes of each result of a prop, in the shape that they came in. */
export function readResults(
  given: unknown,
  prop: string,
  readOne: (result: unknown, name: string) => unknown,
): unknown {
  if (prop === 'query') return readOne(given, prop);
  if (process.env.NODE_ENV !== 'production' && !Array.isArray(given) && !isPlainObject(given)) {
    throw noResultError(given, prop);
  }

  const data = (Array.isArray(given) ? [] : {}) as Record<string, unknown>;
  for (const [key, result] of Object.entries(given as object)) {
    data[key] = readOne(result, `${prop}.${key}`);
  }
  return data;
}
