import { useContext } from 'react';
import { useClientLayoutEffect } from '../../a11y/useClientLayoutEffect.js';
import type { DisplayOptions } from '../../provider/options.js';
import { defaultDelay, defaultMinDuration, defaultSlowAfter } from '../../provider/timing.js';
import type { Update } from '../useViewState.js';
import type { LoaderPhase, LoaderState } from './loaderPhase.js';
import { WaitContext, type Wait } from './Wait.js';

interface LoaderClockProps {
  options: DisplayOptions;
  wait: Wait;
  update: Update<LoaderState>;
}

/** A hook that starts its request in an effect is loading only a moment after it mounts. */
const handOverWithin = 100;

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
    const carried =
      outer?.endedAt !== undefined && now - outer.endedAt < handOverWithin && outer.times;
    const times = carried || { start: now, show: now + delay, release: now + delay + minDuration };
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
      Object.assign(wait, { endedAt: Date.now() });
    };
  }, [delay, minDuration, slowAfter, outer, wait, update]);

  return null;
}
