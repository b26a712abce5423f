// Storybook loads this by itself, for the line in `main`.
import { requestStates, requestStateTitles } from '../requests/requestStates.js';
import { stateTitles, toolbarStates } from '../testing/storyStates.js';
import type { ChosenState } from './storyTypes.js';
import { withAsyncState } from './withAsyncState.js';
import { prepareRequestState, withRequestState } from './withRequestState.js';

export const decorators = [withAsyncState, withRequestState];

export const loaders = [prepareRequestState];

export const initialGlobals: { asyncState: ChosenState; asyncRequest: string } = {
  asyncState: 'real',
  asyncRequest: '',
};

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
        ...requestStates.map((value) => ({ value, title: requestStateTitles[value] })),
      ],
    },
  },
};
