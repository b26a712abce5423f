// Storybook loads this by itself, for the line in `main`.
import { stateTitles, toolbarStates } from '../testing/storyStates.js';
import type { ChosenState } from './storyTypes.js';
import { withAsyncState } from './withAsyncState.js';

export const decorators = [withAsyncState];

export const initialGlobals: { asyncState: ChosenState } = { asyncState: 'real' };

export const globalTypes = {
  asyncState: {
    description: 'Async state',
    toolbar: {
      icon: 'lightning' as const,
      dynamicTitle: true,
      items: [
        { value: 'real', title: 'Real state' },
        ...toolbarStates.map((value) => ({ value, title: stateTitles[value] })),
        { value: 'all', title: 'All states' },
      ],
    },
  },
};
