import { isPlainObject } from './isEmptyData.js';

/**
 * Whether two values are equal down to `depth` levels of arrays and plain objects. Anything deeper,
 * a cycle included, must be the very same value. It never throws.
 */
export function isAlike(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  try {
    const [left, right] = [toPlain(a), toPlain(b)];
    if (!isContainer(left) || !isContainer(right)) return left === right;
    return (
      depth > 0 &&
      Array.isArray(left) === Array.isArray(right) &&
      Object.keys({ ...left, ...right }).every((key) => isAlike(left[key], right[key], depth - 1))
    );
  } catch {
    return false;
  }
}

/** Dates, decimals and the like are what they are sent as. */
function toPlain(value: unknown): unknown {
  return (value as { toJSON?: () => unknown } | undefined)?.toJSON?.() ?? value;
}

function isContainer(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || isPlainObject(value);
}
