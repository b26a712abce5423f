/** The state in a tuple of a state and a function, in either order. Any other value is its own. */
export function stateOf<State>(result: State | readonly [unknown, State, ...unknown[]]): State {
  if (!Array.isArray(result)) return result as State;
  const [first, second] = result as unknown[];
  return (
    typeof first === 'function' ? second : typeof second === 'function' ? first : result
  ) as State;
}

/** Like `in`, for a value that may be no object. */
export function hasKey(value: unknown, key: string): boolean {
  return key in Object(value);
}
