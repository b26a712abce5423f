'use client';

import { useEffect, type ReactElement } from 'react';
import type { ViewModel } from '../switch/useViews.js';

/**
 * Renders the view once more after the app's effects have run, for as long as a hook has begun no
 * request for new `resetKeys`. Only then does it show whether that hook is going to.
 */
export function afterEffects(model: ViewModel): ReactElement | undefined {
  if (!model.state.resetCount) return undefined;
  const awaitsLoad = Object.values(model.resolution.sources).some(({ keyed }) => keyed?.awaitsLoad);
  return awaitsLoad ? <RenderAgain model={model} /> : undefined;
}

function RenderAgain({ model: { resolution, state, change } }: { model: ViewModel }): null {
  const answered = Object.values(resolution.sources).filter(({ keyed }) => keyed?.isAnswered);
  useEffect(() => change((now) => ({ ...now })), [change, state.resetCount, answered.length]);
  return null;
}
