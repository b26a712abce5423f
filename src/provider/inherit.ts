type Merge = (inherited: object, value: object, key: string) => unknown;

/**
 * The one rule for defaults: inner beats outer, key by key, and `undefined` inherits.
 * `merge` decides a key that both have.
 */
export function inherit<Outer extends object, Inner extends object>(
  outer: Outer | undefined,
  inner: Inner,
  merge?: Merge,
): Outer & Inner {
  if (!outer) return inner as Outer & Inner;

  const merged = { ...outer } as Record<string, unknown>;
  for (const key in inner) {
    const value = inner[key];
    const inherited = merged[key];
    if (merge && value && inherited) merged[key] = merge(inherited, value, key);
    else merged[key] = value === undefined ? inherited : value;
  }
  return merged as Outer & Inner;
}
