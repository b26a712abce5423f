import type { Update } from '../switch/useViewState.js';
import type { Wait } from './Wait.js';

/** A `held` loader has just become visible, and stays even if the load ends. */
export type LoaderPhase = 'hidden' | 'held' | 'visible' | 'slow';

export interface LoaderState {
  /** Unset while there is no loader. */
  loader?: LoaderPhase;
  /** Set while the loader carries on an ancestor's: the delay that was left, and the time gone by. */
  carried?: { delay: number; elapsed: number };
  /** Set from the first load on. */
  wait?: Wait;
}

/** Turns the loader on and off with the load. A clock moves it through the phases in between. */
export function followLoad(
  isLoading: boolean,
  { loader, wait }: LoaderState,
  update: Update<LoaderState>,
): LoaderPhase | undefined {
  const phase = isLoading || loader === 'held' ? (loader ?? 'hidden') : undefined;
  if (phase !== loader) update({ loader: phase, carried: undefined, wait: wait ?? {} });
  return phase;
}
