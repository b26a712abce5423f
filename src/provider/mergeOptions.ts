import { inherit } from './inherit.js';

/** Options that are records of options themselves. Any other value is replaced whole. */
const nestedOption = /^(theme|messages|components|errorBoundaryProps|classNames|style)$/;

/** `inherit`, which also goes into the options that are records. */
export function mergeOptions<Outer extends object, Inner extends object>(
  outer: Outer | undefined,
  inner: Inner,
): Outer & Inner {
  return inherit(outer, inner, mergeNested);
}

function mergeNested(inherited: object, value: object, key: string): unknown {
  if (key === 'componentProps') return inherit(inherited, value, mergeOptions);
  return nestedOption.test(key) ? mergeOptions(inherited, value) : value;
}
