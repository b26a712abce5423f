/**
 * The state in a tuple: of a state and a function in either order, or `[data, loading, error]`.
 * Any other value is its own state.
 */
export function stateOf<State>(result: State | readonly [unknown, State, ...unknown[]]): State {
  if (!Array.isArray(result)) return result as State;
  const [first, second, error] = result as unknown[];
  if (typeof first === 'function') return second as State;
  if (typeof second === 'boolean' && result.length > 2) {
    return { data: first, loading: second, error } as State;
  }
  return (typeof second === 'function' ? first : result) as State;
}
