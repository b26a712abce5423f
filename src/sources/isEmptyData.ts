/**
 * Whether there is nothing to show: `null`, `undefined`, an empty array, `Map` or `Set`, a plain
 * object without keys, or infinite data whose pages are all empty. It never walks the rows.
 */
export function isEmptyData(data: unknown): boolean {
  if (data == null) return true;
  if (Array.isArray(data)) return data.length === 0;
  if (data instanceof Map || data instanceof Set) return data.size === 0;
  if (!isPlainObject(data)) return false;
  if ('pageParams' in data && Array.isArray(data.pages)) return data.pages.every(isEmptyData);
  for (const _key in data) return false;
  return true;
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Counting prototypes also recognises objects from another realm, such as an iframe or Jest.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
