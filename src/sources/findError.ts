import { isEmptyData } from './isEmptyData.js';

type Fields = Record<string, unknown>;

export const errorName = /(^e|E)rr(or)?(s|Message|Msg)?$/;

/** A result's failure, also where it was renamed. Hooks spell "none" as `null`, `false` or `''`. */
export function findError(state: { error?: unknown }): unknown {
  const names =
    'error' in state
      ? ['isError', 'hasError']
      : Object.keys(state).filter((key) => errorName.test(key));
  const errors = names.map((name) => (state as Fields)[name]);
  // `isError` may be a flag or the error itself, and any words are better than a flag.
  return (
    state.error ||
    errors.find((error) => error && error !== true && !isEmptyData(error)) ||
    errors.includes(true) ||
    undefined
  );
}
