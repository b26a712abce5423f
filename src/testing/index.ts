export { ForceAsyncState } from './ForceAsyncState.js';
export {
  mockStates,
  type EndpointDescription,
  type MockState,
  type OperationDescription,
} from './mockStates.js';
export { stateStories, type StateStory } from './stateStories.js';
