/** A `held` loader has just become visible, and stays for `minDuration` even if the load ends. */
export type LoaderPhase = 'hidden' | 'held' | 'visible' | 'slow';

/** How far another view's loader had got, in milliseconds from when this one took over. */
export interface Carried {
  /** What was left of the delay. */
  delay: number;
  /** Until the fade begins; negative once it has. */
  fadeDelay: number;
  elapsed: number;
}

export interface LoaderState {
  phase: LoaderPhase;
  carried?: Carried;
}

/** Turns the loader on and off with the load. A clock moves it through the phases in between. */
export function nextLoader(
  loader: LoaderState | undefined,
  isLoading: boolean,
): LoaderState | undefined {
  return isLoading || loader?.phase === 'held' ? (loader ?? { phase: 'hidden' }) : undefined;
}
