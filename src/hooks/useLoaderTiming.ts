import { useState } from 'react';
import type { DisplayOptions } from '../theme/options.js';
import { defaultDelay, defaultMinDuration, defaultSlowAfter } from '../theme/timing.js';
import { useClientLayoutEffect } from './useClientLayoutEffect.js';

/** A `held` loader has just become visible, and stays even if the load ends. */
export type LoaderStage = 'off' | 'hidden' | 'held' | 'visible' | 'slow';

/**
 * Follows a loader through time. The stylesheet does the hiding, so a load that ends within `delay`
 * costs no commit of its own.
 */
export function useLoaderTiming(
  isLoading: boolean,
  {
    delay = defaultDelay,
    minDuration = defaultMinDuration,
    slowAfter = defaultSlowAfter,
  }: DisplayOptions,
): LoaderStage {
  const [stage, setStage] = useState<LoaderStage>(isLoading ? 'hidden' : 'off');
  const isShown = isLoading || stage === 'held';
  if (isShown === (stage === 'off')) setStage(isShown ? 'hidden' : 'off');

  useClientLayoutEffect(() => {
    if (!isShown) return;
    // A timer that loses the race against the data must not bring the loader back.
    const advance = (next: LoaderStage, after: number) =>
      setTimeout(() => setStage((current) => (current === 'off' ? current : next)), after);

    const timers = [advance('visible', delay + minDuration)];
    if (minDuration) timers.push(advance('held', delay));
    if (slowAfter) timers.push(advance('slow', Math.max(slowAfter, delay + minDuration)));
    return () => timers.forEach(clearTimeout);
  }, [isShown, delay, minDuration, slowAfter]);

  return stage;
}
