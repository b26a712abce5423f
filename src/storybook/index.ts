import { stateTitles, toolbarStates } from '../testing/storyStates.js';
import { decorators, globalTypes, initialGlobals } from './preview.js';

interface Annotations {
  decorators: typeof decorators;
  globalTypes: typeof globalTypes;
  initialGlobals: typeof initialGlobals;
}

/** For `definePreview({ addons })`: a toolbar switch that forces any story into any state. */
export default function asyncStates(): Annotations {
  return { decorators, globalTypes, initialGlobals };
}

/** For `parameters.chromatic.modes`: one snapshot for each state. */
export const asyncStateModes: Record<string, { asyncState: string }> = Object.fromEntries(
  toolbarStates.map((asyncState) => [stateTitles[asyncState], { asyncState }]),
);
