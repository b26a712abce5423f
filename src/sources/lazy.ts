/** A value, or a function that works it out once it is needed. */
export type Lazy<Value> = Value | (() => Value);

export function read<Value extends boolean | undefined>(lazy: Lazy<Value>): Value {
  return typeof lazy === 'function' ? lazy() : lazy;
}
