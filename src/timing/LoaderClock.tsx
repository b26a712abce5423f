import type { Dispatch, SetStateAction } from 'react';
import { useClientLayoutEffect } from '../dom/useClientLayoutEffect.js';
import type { DisplayOptions } from '../provider/options.js';
import { defaultDelay, defaultSlowAfter, fadeDuration } from '../provider/timing.js';
import type { Carried, LoaderPhase, LoaderState } from './loaderPhase.js';
import { beginWait, endWait, type Waiter, type WaitTimes } from './Wait.js';

interface LoaderClockProps {
  options: DisplayOptions;
  waiter: Waiter;
  setLoader: Dispatch<SetStateAction<LoaderState | undefined>>;
}

/**
 * Runs for as long as a loader is on. An animation does the hiding, so a load that ends within
 * `delay` costs no commit of its own.
 */
export function LoaderClock({ options, waiter, setLoader }: LoaderClockProps): null {
  const { delay = defaultDelay, minDuration = 0, slowAfter = defaultSlowAfter } = options;

  useClientLayoutEffect(() => {
    // A timer that loses the race against the data must not bring the loader back.
    const change = (changes: Partial<LoaderState>) =>
      setLoader((loader) => loader && { ...loader, ...changes });

    const now = Date.now();
    const carriedTimes = beginWait(waiter, now);
    const times = carriedTimes ?? timesFrom(now, delay, minDuration);
    if (carriedTimes) change({ carried: progressAt(now, times) });

    const timers: ReturnType<typeof setTimeout>[] = [];
    function advance(phase: LoaderPhase, time: number): void {
      if (carriedTimes && time <= now) change({ phase });
      else timers.push(setTimeout(() => change({ phase }), time - now));
    }

    if (times.release > times.show) advance('held', times.show);
    advance('visible', times.release);
    if (slowAfter) advance('slow', Math.max(times.start + slowAfter, times.release));
    return () => {
      timers.forEach(clearTimeout);
      endWait(waiter, times);
    };
  }, [delay, minDuration, slowAfter, waiter]);

  return null;
}

function timesFrom(start: number, delay: number, minDuration: number): WaitTimes {
  const show = start + delay;
  return { start, show, opaque: delay ? show + fadeDuration : show, release: show + minDuration };
}

function progressAt(now: number, { start, show, opaque }: WaitTimes): Carried {
  return {
    delay: Math.max(show - now, 0),
    fadeDelay: opaque - fadeDuration - now,
    elapsed: now - start,
  };
}
