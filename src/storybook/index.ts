import { stateTitles, toolbarStates } from '../testing/storyStates.js';
import { decorators, globalTypes, initialGlobals, loaders } from './preview.js';
import type { ChosenState } from './storyTypes.js';

export type { AsyncStateGlobals, AsyncStateParameters } from './storyTypes.js';

interface Annotations {
  decorators: typeof decorators;
  globalTypes: typeof globalTypes;
  initialGlobals: typeof initialGlobals;
  loaders: typeof loaders;
}

/** For `definePreview({ addons })`: a toolbar switch that forces any story into any state. */
export default function asyncStates(): Annotations {
  return { decorators, globalTypes, initialGlobals, loaders };
}

/** For `parameters.chromatic.modes`: one snapshot for each state, the real one included. */
export const asyncStateModes: Record<string, { asyncState: ChosenState }> = {
  // Modes take the place of a story's plain snapshot. The mode of this name inherits its baseline.
  '1200px': { asyncState: 'real' },
  ...Object.fromEntries(
    toolbarStates.map((asyncState) => [stateTitles[asyncState], { asyncState }]),
  ),
};
