import { isEmptyData } from './isEmptyData.js';

type Fields = Record<string, unknown>;

/** Such as `error`, `errors`, `err`, `errMsg`, `errorMessage` or `loadError`. */
export function isErrorName(key: string): boolean {
  return /(^err|Err)(or)?(s|Message|Msg)?$/.test(key);
}

/** A result's failure, also where it was renamed. Hooks spell "none" as `null`, `false` or `''`. */
export function findError(state: { error?: unknown }): unknown {
  if (state.error) return state.error;

  const names = 'error' in state ? ['isError', 'hasError'] : Object.keys(state).filter(isErrorName);
  const errors = names.map((name) => (state as Fields)[name]);
  // `isError` may be a flag or the error itself, and any words are better than a flag.
  const described = errors.find((error) => error && error !== true && !isEmptyData(error));
  return described ?? (errors.includes(true) || undefined);
}
