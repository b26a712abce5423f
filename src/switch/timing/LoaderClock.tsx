import { useClientLayoutEffect } from '../../a11y/useClientLayoutEffect.js';
import type { Update } from '../useViewState.js';
import type { LoaderPhase, LoaderState } from './loaderPhase.js';
import type { DisplayOptions } from '../../provider/options.js';
import { defaultDelay, defaultMinDuration, defaultSlowAfter } from '../../provider/timing.js';

interface LoaderClockProps {
  options: DisplayOptions;
  update: Update<LoaderState>;
}

/**
 * Runs for as long as a loader is on. The stylesheet does the hiding, so a load that ends within
 * `delay` costs no commit of its own.
 */
export function LoaderClock({ options, update }: LoaderClockProps): null {
  const {
    delay = defaultDelay,
    minDuration = defaultMinDuration,
    slowAfter = defaultSlowAfter,
  } = options;

  useClientLayoutEffect(() => {
    // A timer that loses the race against the data must not bring the loader back.
    const advance = (next: LoaderPhase, after: number) =>
      setTimeout(() => update(({ loader }) => !!loader && { loader: next }), after);

    const timers = [advance('visible', delay + minDuration)];
    if (minDuration) timers.push(advance('held', delay));
    if (slowAfter) timers.push(advance('slow', Math.max(slowAfter, delay + minDuration)));
    return () => timers.forEach(clearTimeout);
  }, [delay, minDuration, slowAfter, update]);

  return null;
}
