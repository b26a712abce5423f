/** A value, or a function that works it out once it is needed. */
export type Lazy<Value> = Value | (() => Value);

export function read<Value extends boolean | undefined>(lazy: Lazy<Value>): Value {
  return isFunction(lazy) ? (lazy() as Value) : lazy;
}

export function isFunction(value: unknown): value is () => unknown {
  return typeof value === 'function';
}
