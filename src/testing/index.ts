export { ForceAsyncState } from './ForceAsyncState.js';
export { mockStates, type EndpointDescription, type MockState } from './mockStates.js';
export { stateStories, type StateStory } from './stateStories.js';
