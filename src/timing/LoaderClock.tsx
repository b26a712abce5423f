import { useContext } from 'react';
import { useClientLayoutEffect } from '../dom/useClientLayoutEffect.js';
import type { DisplayOptions } from '../provider/options.js';
import { defaultDelay, defaultMinDuration, defaultSlowAfter } from '../provider/timing.js';
import type { Update } from '../switch/useViewState.js';
import type { LoaderPhase, LoaderState } from './loaderPhase.js';
import { findCarried, markEnded, WaitContext, type Wait } from './Wait.js';

interface LoaderClockProps {
  options: DisplayOptions;
  wait: Wait;
  update: Update<LoaderState>;
}

/**
 * Runs for as long as a loader is on. The stylesheet does the hiding, so a load that ends within
 * `delay` costs no commit of its own.
 */
export function LoaderClock({ options, wait, update }: LoaderClockProps): null {
  const outer = useContext(WaitContext);
  const {
    delay = defaultDelay,
    minDuration = defaultMinDuration,
    slowAfter = defaultSlowAfter,
  } = options;

  useClientLayoutEffect(() => {
    const now = Date.now();
    const carried = findCarried(Object.assign(wait, { outer }), now);
    const times = carried ?? { start: now, show: now + delay, release: now + delay + minDuration };
    Object.assign(wait, { times, endedAt: undefined });
    if (carried)
      update({ carried: { delay: Math.max(times.show - now, 0), elapsed: now - times.start } });

    const timers: ReturnType<typeof setTimeout>[] = [];
    function advance(next: LoaderPhase, time: number): void {
      // A timer that loses the race against the data must not bring the loader back.
      const run = () => update(({ loader }) => !!loader && { loader: next });
      if (carried && time <= now) run();
      else timers.push(setTimeout(run, time - now));
    }

    if (times.release > times.show) advance('held', times.show);
    advance('visible', times.release);
    if (slowAfter) advance('slow', Math.max(times.start + slowAfter, times.release));
    return () => {
      timers.forEach(clearTimeout);
      markEnded(wait);
    };
  }, [delay, minDuration, slowAfter, outer, wait, update]);

  return null;
}
