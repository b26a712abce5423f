import { isPlainObject } from './isEmptyData.js';
import { isSameJson } from './isSameJson.js';

export type ResetKeys = readonly unknown[];

/** An object or a list that is written inline, such as a filter, is the same while its content is. */
export function isSameKeys(a: ResetKeys = [], b: ResetKeys = []): boolean {
  return a.length === b.length && a.every((key, index) => isSameKey(key, b[index]));
}

function isSameKey(a: unknown, b: unknown): boolean {
  const isValue = isPlainObject(a) || Array.isArray(a) || a instanceof Date;
  return Object.is(a, b) || (isValue && isSameJson(a, b));
}
