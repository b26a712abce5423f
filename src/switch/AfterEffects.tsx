import { useEffect } from 'react';
import type { ViewModel } from './useViews.js';

/**
 * Renders the view once more after the app's effects have run, for as long as a hook has begun no
 * request for the new keys. Only then does it show whether that hook is going to.
 */
export function AfterEffects({ model: { resolution, state, change } }: { model: ViewModel }): null {
  const answered = Object.values(resolution.sources).filter(({ keyed }) => keyed?.isAnswered);
  useEffect(() => change((now) => ({ ...now })), [change, state.resetCount, answered.length]);
  return null;
}

export function awaitsLoad({ state, resolution }: ViewModel): boolean {
  return (
    !!state.resetCount && Object.values(resolution.sources).some(({ keyed }) => keyed?.awaitsLoad)
  );
}
