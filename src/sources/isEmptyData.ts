/**
 * Whether there is nothing to show: `null`, `undefined`, an empty array, `Map` or `Set`, a plain
 * object without keys, or infinite data whose pages are all empty. It never walks the rows.
 */
export function isEmptyData(data: unknown): boolean {
  if (data == null) return true;
  if (Array.isArray(data)) return !data.length;
  if (data instanceof Map || data instanceof Set) return !data.size;
  if (!isPlainObject(data)) return false;
  if ('pageParams' in data && Array.isArray(data.pages)) return data.pages.every(isEmptyData);
  return !Object.keys(data).length;
}

export const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  // Counting prototypes also recognises objects from another realm, such as an iframe or Jest.
  !!value && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
