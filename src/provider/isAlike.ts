import { isPlainObject } from '../sources/isEmptyData.js';

/** Whether two values are equal down to `depth` levels of arrays and plain objects. */
export function isAlike(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0 || !isContainer(a) || !isContainer(b)) return false;
  return Object.keys({ ...a, ...b }).every((key) => isAlike(a[key], b[key], depth - 1));
}

function isContainer(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || isPlainObject(value);
}
