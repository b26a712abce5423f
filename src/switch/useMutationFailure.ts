import { useState } from 'react';
import type { Resolution } from '../status/resolve.js';

export interface MutationFailure {
  error: unknown;
  dismiss: () => void;
}

/** The mutation error to show, until it is dismissed. */
export function useMutationFailure({
  mutations,
  mutationState: { errors },
}: Resolution): MutationFailure | undefined {
  // For libraries that have no `reset`. An error is forgotten once it is gone, so it can come again.
  const [dismissed, setDismissed] = useState<unknown[]>();
  if (dismissed?.some((error) => !errors.includes(error))) {
    setDismissed(dismissed.filter((error) => errors.includes(error)));
  }

  const error = errors.find((candidate) => !dismissed?.includes(candidate));
  if (error === undefined) return undefined;

  return {
    error,
    dismiss() {
      setDismissed([...(dismissed ?? []), error]);
      for (const mutation of mutations.states) {
        if (mutation.error === error) mutation.reset?.();
      }
    },
  };
}
