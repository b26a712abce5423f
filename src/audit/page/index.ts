// Bundled into one script, which runs in the preview before Storybook does.
import { seedRandom } from '../../playwright/seedRandom.js';
import { askAgainWhenLoaded } from '../../requests/askAgain.js';
import { pageTraffic } from '../../requests/pageTraffic.js';
import { planInUrl } from '../../requests/requestStates.js';
import { followStory } from './followStory.js';
import { Probe, type ProbeOptions } from './Probe.js';

export interface Probed {
  asyncStateProbe: Probe;
}

export function startProbe(options: ProbeOptions): void {
  // A story may have frames of its own.
  if (window !== top) return;
  // Made-up data must be the same in each load, for the loads to be compared.
  seedRandom();
  Object.assign(globalThis, { asyncStateProbe: new Probe(options) } satisfies Probed);
}

/** Puts a story in the state that its address names, as the addon would. */
export function showStateInUrl(reads: readonly string[]): void {
  const plan = planInUrl(location.search);
  if (!plan) return;
  pageTraffic().storyPlan = plan;
  followStory(reads);
  if (plan.state === 'refetchFails') void askAgainWhenLoaded(pageTraffic());
}
