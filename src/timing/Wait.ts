import { outersOf } from '../dom/outersOf.js';

/** In clock time: when a wait began, when its loader shows, has faded in, and may go. */
export interface WaitTimes {
  start: number;
  show: number;
  opaque: number;
  release: number;
}

interface EndedWait {
  times: WaitTimes;
  endedAt: number;
}

/** A view, as far as waiting goes. Views in its content read its last wait, to carry it on. */
export interface Waiter {
  /** The next view further out. */
  outer?: Waiter | undefined;
  lastWait?: EndedWait | undefined;
  /** The last view further in whose wait ended. Content that suspends ends it, and starts a boundary's. */
  innerWaiter?: Waiter;
}

/** A hook that starts its request in an effect is loading only a moment after it mounts. */
const handOverWithin = 100;

/** Begins a view's wait. Returns the times of one that has just ended around or inside it, if any. */
export function beginWait(waiter: Waiter, now: number): WaitTimes | undefined {
  waiter.lastWait = undefined;
  const waits = [waiter.innerWaiter, ...outersOf(waiter)].map((other) => other?.lastWait);
  return waits.find((wait) => wait && now - wait.endedAt < handOverWithin)?.times;
}

export function endWait(waiter: Waiter, times: WaitTimes): void {
  waiter.lastWait = { times, endedAt: Date.now() };
  for (const outer of outersOf(waiter)) outer.innerWaiter = waiter;
}
