export { ForceAsyncState } from './ForceAsyncState.js';
export { mockStates, type EndpointDescription } from './mockStates.js';
export { stateStories } from './stateStories.js';
