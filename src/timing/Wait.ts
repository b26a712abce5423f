'use client';

import { createContext } from 'react';

/** A view's latest wait, in clock time. Views in its content read it, to carry it on. */
export interface Wait {
  times?: { start: number; show: number; release: number };
  endedAt?: number;
  /** That of the next view further out. */
  outer?: Wait;
  /** The last one to end further in. Content that suspends ends it, and starts a boundary's. */
  inner?: Wait;
}

/** A hook that starts its request in an effect is loading only a moment after it mounts. */
const handOverWithin = 100;

/** The times of a wait that has just ended around or inside this one. */
export function findCarried({ inner, outer }: Wait, now: number): Wait['times'] {
  return [inner, ...chainFrom(outer)].find(
    (wait) => wait?.endedAt !== undefined && now - wait.endedAt < handOverWithin,
  )?.times;
}

export function markEnded(wait: Wait): void {
  wait.endedAt = Date.now();
  for (const outer of chainFrom(wait.outer)) outer.inner = wait;
}

function chainFrom(wait: Wait | undefined): Wait[] {
  return wait ? [wait, ...chainFrom(wait.outer)] : [];
}

export const WaitContext = createContext<Wait | undefined>(undefined);
