import type { ErrorDescription } from '../errors/description.js';
import { describeError } from '../errors/describeError.js';
import { describeWith } from '../errors/describeWith.js';
import type { ErrorKind } from '../errors/description.js';
import { waitWords } from '../provider/failureWords.js';
import { useTimeLeft } from '../timing/retryHold.js';
import { useIsOffline } from './useIsOffline.js';
import type { View } from './useView.js';

export interface Failure {
  described: ErrorDescription;
  /** Words for the wait, for as long as a retry is held. */
  wait: string | undefined;
  /** For the view's root, so that styles can tell what is no fault. */
  attributes: object;
}

/** What a panel or a notice makes of an error. `kind` overrides the one that is read. */
export function useFailure(
  { defaults, translate }: View,
  error: unknown,
  kind?: ErrorKind,
): Failure {
  const described = describeWith([describeError, defaults.describeError], error, {
    kind,
    isOffline: useIsOffline(),
  });
  return {
    described,
    wait: waitWords(useTimeLeft(error, described.retryAfter), translate),
    attributes: {
      'data-recovery': described.recovery,
      'data-cancelled': described.isCancelled,
      'data-quiet': defaults.isQuiet || undefined,
    },
  };
}
