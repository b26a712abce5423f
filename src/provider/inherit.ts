/** The one rule for defaults: inner beats outer, key by key, and `undefined` inherits. */
export function inherit<Outer extends object, Inner extends object>(
  outer: Outer | undefined,
  inner: Inner,
): Outer & Inner {
  const merged = { ...outer } as Outer & Inner;
  for (const key in inner) {
    if (inner[key] !== undefined) merged[key] = inner[key] as never;
  }
  return merged;
}
