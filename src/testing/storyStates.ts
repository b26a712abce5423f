/** The states that the toolbar can force, with their titles. */
export const stateTitles = {
  loading: 'Loading',
  error: 'Error',
  empty: 'Empty',
  offline: 'Offline',
  refreshing: 'Refreshing',
  failedRefresh: 'Failed refresh',
} as const;

export type ToolbarState = keyof typeof stateTitles;

export const toolbarStates = Object.keys(stateTitles) as ToolbarState[];

/** What a page that is being photographed tells the screenshot test. */
export interface Report {
  globals?: Record<string, unknown>;
  hasView?: boolean;
  hasData?: boolean;
}

/** The screenshot test puts an empty report here before the page loads. */
export interface Reporting {
  asyncStateReport?: Report;
}
