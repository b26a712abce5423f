/** The state of a `[trigger, state]` tuple, or the value itself if it is no such tuple. */
export function stateOf<State>(result: State | readonly [unknown, State, ...unknown[]]): State {
  return (Array.isArray(result) && typeof result[0] === 'function' ? result[1] : result) as State;
}

/** Like `in`, for a value that may be no object. */
export function hasKey(value: unknown, key: string): boolean {
  return key in Object(value);
}
