import type { ErrorDescription, ErrorKind } from '../errors/description.js';
import { describeError } from '../errors/describeError.js';
import { describeWith } from '../errors/describeWith.js';
import { waitWords } from '../provider/failureWords.js';
import { useTimeLeft } from '../timing/retryHold.js';
import { useIsOffline } from './useIsOffline.js';
import type { Wording } from './useWording.js';

export interface Failure {
  described: ErrorDescription;
  /** Words for the wait, for as long as a retry is held. */
  wait: string | undefined;
}

/** What the describers make of an error. `kind` overrides the one that is read. */
export function useFailure(
  { defaults, translate }: Wording,
  error: unknown,
  kind?: ErrorKind,
): Failure {
  const describers = new Set([describeError, defaults.kitDescriber, defaults.describeError]);
  const described = describeWith([...describers], error, { kind, isOffline: useIsOffline() });
  return { described, wait: waitWords(useTimeLeft(error, described.retryAfter), translate) };
}
