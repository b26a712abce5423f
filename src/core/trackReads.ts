import { readKeys } from './getPath.js';

/**
 * Gives a view of `results` that notes which fields are read, and a way to ask whether newer
 * results differ in any of those. Comparing the rest would subscribe to fields that nobody uses.
 */
export function trackReads<Results extends object>(
  results: Results,
): [view: Results, differsFrom: (newer: object) => boolean] {
  const paths: PropertyKey[][] = [];

  function watch<Target extends object>(target: Target, path: PropertyKey[]): Target {
    // A proxy may not stand in for the members of a frozen object, so those are copied first.
    const unfrozen =
      Object.isFrozen(target) && Object.assign(Array.isArray(target) ? [] : {}, target);
    return new Proxy((unfrozen || target) as Target, {
      get(_target, key) {
        const value: unknown = Reflect.get(target, key);
        const isResult = path.length === 0 || (path.length === 1 && Array.isArray(target));
        if (isResult && typeof value === 'object' && value) return watch(value, [...path, key]);
        paths.push([...path, key]);
        return value;
      },
    });
  }

  return [
    watch(results, []),
    (newer) => paths.some((path) => !isSameData(readKeys(results, path), readKeys(newer, path))),
  ];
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
