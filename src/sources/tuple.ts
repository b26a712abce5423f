import { isFunction } from './lazy.js';

/**
 * The state in a tuple: of a state and a function in either order, or `[data, loading, error]`.
 * Any other value is its own state.
 */
export function stateOf<State>(result: State | readonly [unknown, State, ...unknown[]]): State {
  if (!Array.isArray(result)) return result as State;
  const [first, second, error] = result as unknown[];
  if (isFunction(first)) return second as State;
  if (result.length > 2 && typeof second === 'boolean') {
    return { data: first, loading: second, error: !isFunction(error) && error } as State;
  }
  return (isFunction(second) ? first : result) as State;
}
