/** Options that are records of options themselves. Any other value is replaced whole. */
const nestedOption =
  /^(theme|messages|components|componentProps|errorBoundaryProps|classNames|style)$/;

/** The one rule for defaults: inner beats outer, key by key, and `undefined` inherits. */
export function mergeOptions<Outer extends object, Inner extends object>(
  outer: Outer | undefined,
  inner: Inner,
  parentKey?: string,
): Outer & Inner {
  if (!outer) return inner as Outer & Inner;

  const merged = { ...outer } as Record<string, unknown>;
  for (const key in inner) {
    const value = inner[key];
    const inherited = merged[key];
    if (value && inherited && (parentKey === 'componentProps' || nestedOption.test(key))) {
      merged[key] = mergeOptions(inherited, value, key);
    } else if (value !== undefined || inherited === undefined) {
      merged[key] = value;
    }
  }
  return merged as Outer & Inner;
}
