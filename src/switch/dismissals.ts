import { isSameJson } from '../sources/isSameJson.js';
import type { Resolution } from '../status/resolve.js';
import type { VisibleNotice } from './chooseViews.js';
import type { Update } from './useViewState.js';

export interface MutationFailure {
  error: unknown;
  dismiss: () => void;
}

export interface DismissalState {
  /** For libraries that have no `reset`. */
  dismissed?: unknown[];
  /** The failure whose notice about stale data was dismissed. */
  hidden?: { error: unknown; isRetrying: boolean };
}

/** The mutation error to show, until it is dismissed. */
export function findMutationFailure(
  { mutations, context }: Resolution,
  { dismissed }: DismissalState,
  update: Update<DismissalState>,
): MutationFailure | undefined {
  const { errors } = context.mutationState;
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
      for (const mutation of mutations) {
        if (mutation.error === error) mutation.reset?.();
      }
    },
  };
}

/** A notice about stale data can be dismissed, until the next failure. */
export function unlessHidden(
  notice: VisibleNotice | undefined,
  isRetrying: boolean,
  { hidden }: DismissalState,
  update: Update<DismissalState>,
): VisibleNotice | undefined {
  const error = notice?.error;
  if (hidden) {
    // A request that ends with the same error is a new failure too.
    const isOver = !isSameError(hidden.error, error) || (hidden.isRetrying && !isRetrying);
    if (isOver || hidden.isRetrying !== isRetrying) {
      update({ hidden: isOver ? undefined : { error, isRetrying } });
    }
    return undefined;
  }

  const isAboutStaleData = notice?.reason === 'refresh' || notice?.reason === 'partial';
  return isAboutStaleData
    ? { ...notice, hide: () => update({ hidden: { error, isRetrying } }) }
    : notice;
}

/** An app may build its error anew in each render. The JSON of an `Error` leaves its message out. */
function isSameError(a: unknown, b: unknown): boolean {
  return a === b || (isSameJson(a, b) && (a as Error)?.message === (b as Error)?.message);
}
