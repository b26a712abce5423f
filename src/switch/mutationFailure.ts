import type { Resolution } from '../status/resolve.js';
import type { Update } from './useViewState.js';

export interface MutationFailure {
  error: unknown;
  dismiss: () => void;
}

export interface DismissalState {
  /** For libraries that have no `reset`. */
  dismissed?: unknown[];
}

/** The mutation error to show, until it is dismissed. */
export function findMutationFailure(
  { mutations, mutationState: { errors } }: Resolution,
  { dismissed }: DismissalState,
  update: Update<DismissalState>,
): MutationFailure | undefined {
  // An error is forgotten once it is gone, so it can come again.
  if (dismissed?.some((error) => !errors.includes(error))) {
    update({ dismissed: dismissed.filter((error) => errors.includes(error)) });
  }

  const error = errors.find((candidate) => !dismissed?.includes(candidate));
  if (error === undefined) return undefined;

  return {
    error,
    dismiss() {
      update({ dismissed: [...(dismissed ?? []), error] });
      for (const mutation of mutations.sources) {
        if (mutation.error === error) mutation.reset?.();
      }
    },
  };
}
