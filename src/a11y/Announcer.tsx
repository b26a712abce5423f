import { narrate, type Moment, type Story, type Voice } from './announceChange.js';
import { useClientLayoutEffect } from './useClientLayoutEffect.js';

interface NarratorProps {
  story: Story;
  moment: Moment;
  voice: Voice;
}

/** Narrates each new moment. It is a component, so that a settled view can do without it. */
export function Narrator({ story, moment, voice }: NarratorProps): null {
  const { status, wait, problem, aside } = moment;
  // A new label is no news, so `voice` is no dependency.
  useClientLayoutEffect(() => narrate(story, moment, voice), [story, status, wait, problem, aside]);
  return null;
}
