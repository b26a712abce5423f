import type { RequestParameters, RequestState } from '../requests/requestStates.js';
import type { ForceAsyncStateProps } from '../testing/ForceAsyncState.js';
import type { ToolbarState } from '../testing/storyStates.js';

/** What a story's `parameters.asyncState` takes. Here `boundaries` is on by default. */
export type AsyncStateParameters = Pick<ForceAsyncStateProps, 'error' | 'only' | 'boundaries'> &
  RequestParameters;

export type ChosenState = ToolbarState | RequestState | 'real' | 'all';

/** The globals that the addon adds. */
export interface AsyncStateGlobals {
  /** The state that each async view of the story shows, or that its requests get. @default 'real' */
  asyncState?: ChosenState | undefined;
  /** The slug of the one endpoint that gets a request state. @default all of them */
  asyncRequest?: string | undefined;
}

// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- It is an error only without Storybook.
// @ts-ignore An install from git builds this where Storybook is not installed.
declare module 'storybook/internal/csf' {
  interface Parameters {
    asyncState?: AsyncStateParameters | undefined;
  }
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with Storybook's.
  interface Globals extends AsyncStateGlobals {}
}
