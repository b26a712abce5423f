import type { Update } from '../useViewState.js';

/** A `held` loader has just become visible, and stays even if the load ends. */
export type LoaderPhase = 'hidden' | 'held' | 'visible' | 'slow';

export interface LoaderState {
  /** Unset while there is no loader. */
  loader?: LoaderPhase;
}

/** Turns the loader on and off with the load. A clock moves it through the phases in between. */
export function followLoad(
  isLoading: boolean,
  { loader }: LoaderState,
  update: Update<LoaderState>,
): LoaderPhase | undefined {
  const phase = isLoading || loader === 'held' ? (loader ?? 'hidden') : undefined;
  if (phase !== loader) update({ loader: phase });
  return phase;
}
