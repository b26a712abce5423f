import { findError } from '../../findError.js';
import { isEmptyData, isPlainObject } from '../../isEmptyData.js';
import { phaseOf } from './statusWords.js';

type State = Record<string, unknown>;

/** Such as `isFailed`, `failed` or `hasErrored`. */
const failedFlag = /^(is|has)?(failed|failure|errored|rejected)$/i;
/** Such as `loadFailed`. Beside an `error`, it may be about something else. */
const ownFailedFlag = /[a-z]Failed$/;

/** A hook's failure: the error, or else its words, or else `true` where there is only a flag. */
export function findFailure(state: State): unknown {
  const error = findError(state);
  if (error && error !== true) return error;
  const hasFailed = error || phaseOf(state) === 'failed' || hasFailedFlag(state);
  return hasFailed ? messageOf(state) || state.reason || true : undefined;
}

/** The failure in what a form's action returned. Its first state may have a blank for each field. */
export function findActionFailure(outcome: unknown): unknown {
  if (outcome instanceof Error) return outcome;
  if (!isPlainObject(outcome)) return undefined;

  const failure = findFailure(outcome);
  if (failure && !isBlank(failure)) {
    // The form has a place for each field's error, and the message sums them up.
    return failure === outcome.error && failure !== true ? failure : messageOf(outcome) || failure;
  }
  const isRefused = outcome.success === false || outcome.ok === false || outcome.type === 'error';
  return (isRefused && messageOf(outcome)) || undefined;
}

function hasFailedFlag(state: State): boolean {
  return Object.keys(state).some(
    (name) =>
      (failedFlag.test(name) || (ownFailedFlag.test(name) && !('error' in state))) &&
      state[name] === true,
  );
}

function messageOf({ message }: State): string | false {
  return typeof message === 'string' && message;
}

function isBlank(errors: unknown): boolean {
  const isNone = (error: unknown) => !error || isEmptyData(error);
  return isPlainObject(errors) ? Object.values(errors).every(isNone) : isNone(errors);
}
