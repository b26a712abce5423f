// Hooks whose result is laid out in another way, as the fields that the rule for other hooks reads.
import { isFunction } from '../../lazy.js';
import { readUsualFlags } from './activity.js';
import { findActionFailure } from './findFailure.js';

type State = Record<string, unknown>;

/** React's `useActionState`. A state with a flag of its own is that of `[state, refetch]`. */
export function isActionTuple(
  state: State,
  result: unknown,
): result is [unknown, unknown, boolean] {
  return (
    Array.isArray(result) &&
    result.length === 3 &&
    isFunction(result[1]) &&
    typeof result[2] === 'boolean' &&
    readUsualFlags(state) === undefined
  );
}

export function standardState(state: State, result: unknown, isMutation?: boolean): State {
  if (isActionTuple(state, result)) {
    const [outcome, , loading] = result;
    const error = findActionFailure(outcome);
    const data = 'data' in state ? state.data : outcome;
    return { data: error ? undefined : (data ?? null), loading, error };
  }
  if (Array.isArray(result)) return fromFlatTuple(result) ?? state;

  // React Router's fetcher keeps what an action returned as its data, a refusal too.
  if (isMutation && 'Form' in state && 'submit' in state) {
    return { ...state, error: findActionFailure(state.data) };
  }
  // Recoil has one field for the promise, the value and the error.
  if ('contents' in state && 'valueMaybe' in state) {
    const field = state.state === 'hasError' ? 'error' : 'data';
    return { state: state.state, [field]: state.state === 'loading' ? undefined : state.contents };
  }
  return state;
}

function fromFlatTuple([first, ...rest]: unknown[]): State | undefined {
  const flagAt = rest.findIndex((part) => typeof part === 'boolean');
  const loading = rest[flagAt];

  // `[start, loading, error]` and `[start, data, loading, error]`.
  if (isFunction(first) && flagAt >= 0 && flagAt < rest.length - 1) {
    const error = rest.at(-1);
    return { data: rest[flagAt - 1], loading, error: !isFunction(error) && error };
  }
  // In `[data, loading, error, snapshot]`, a snapshot without data is a document that does not exist.
  const [, error, snapshot] = rest;
  if (first === undefined && flagAt === 0 && isFunction((snapshot as State)?.exists)) {
    return { data: null, loading, error };
  }
  return undefined;
}
