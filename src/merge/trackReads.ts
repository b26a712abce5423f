import { getPath, readKeys, toKeys, type GetPath } from './getPath.js';

interface Tracker<Results> {
  last: Results;
  get: GetPath;
  /** Whether newer results differ in anything that was read. */
  differsFrom: (newer: object) => boolean;
}

/**
 * Notes what is read of `results`: a whole result through `last.name`, or one path through `get`.
 * Comparing more than that would subscribe to fields that nobody uses.
 */
export function trackReads<Results extends object>(results: Results): Tracker<Results> {
  const paths: PropertyKey[][] = [];
  const last = new Proxy(results, {
    get(target, key) {
      paths.push([key]);
      return Reflect.get(target, key);
    },
  });

  const get = (value: unknown, path: string, fallback?: unknown) => {
    if (value === last) paths.push(toKeys(path));
    return getPath(value === last ? results : value, path, fallback);
  };

  return {
    last,
    get: get as GetPath,
    differsFrom: (newer) =>
      paths.some((path) => !isSameData(readKeys(results, path), readKeys(newer, path))),
  };
}

/** Hooks may build their values anew on each render, so identity alone would never settle. */
function isSameData(a: unknown, b: unknown, seen = new Set<unknown>()): boolean {
  if (Object.is(a, b) || (typeof a === 'function' && typeof b === 'function')) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (seen.has(a)) return true;

  const [left, right] = [contentsOf(a), contentsOf(b)];
  seen.add(a);
  const isSame =
    left.length === right.length &&
    left.every((item, index) => isSameData(item, right[index], seen));
  seen.delete(a);
  return isSame;
}

function contentsOf(value: object): unknown[] {
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)];
  if (value instanceof Date) return [value.getTime()];
  const entries = Object.entries(value).flat();
  return value instanceof Error || value instanceof URL ? [String(value), ...entries] : entries;
}
