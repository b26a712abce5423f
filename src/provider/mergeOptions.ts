import { inherit } from './inherit.js';

/** Options that are records of options themselves. Any other value is replaced whole. */
const nestedOptions = new Set([
  'theme',
  'messages',
  'components',
  'componentProps',
  'errorBoundaryProps',
  'classNames',
  'style',
]);

/** `inherit`, which also goes into the options that are records. */
export function mergeOptions<Outer extends object, Inner extends object>(
  outer: Outer | undefined,
  inner: Inner,
  isEachNested = false,
): Outer & Inner {
  if (!outer) return inner as Outer & Inner;

  const merged: Inner = inherit(outer, inner);
  for (const key in inner) {
    const inherited = (outer as Record<string, object | undefined>)[key];
    const own = inner[key as keyof Inner];
    if (inherited && own && (isEachNested || nestedOptions.has(key))) {
      merged[key as keyof Inner] = mergeOptions(inherited, own, key === 'componentProps');
    }
  }
  return merged as Outer & Inner;
}
