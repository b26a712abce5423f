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

/** What the addon has seen of a story's views. It tells the toolbar and the screenshot test. */
export interface Report {
  globals?: Record<string, unknown>;
  /** The globals that the story sets itself, which no toolbar or URL can change. */
  ownGlobals?: Record<string, unknown>;
  hasView?: boolean;
  /** Whether the view that rendered last is loading. */
  isLoading?: boolean;
  /** Whether any view is among those that `parameters.asyncState.only` names. */
  canBeForced?: boolean;
  hasData?: boolean;
  showsRefresh?: boolean;
  /** How many endpoints it has read, and how many of its requests were given a state. */
  requests?: { endpoints: number; forced: number; wasPrompted?: boolean };
}

/** The screenshot test puts an empty report here before the page loads. */
export interface Reporting {
  asyncStateReport?: Report;
}

export function needsData(state: string): boolean {
  return state === 'refreshing' || state === 'failedRefresh';
}

/** Why the story cannot be put in this state, if so. */
export function whyNotShown(state: ToolbarState | 'real', report: Report): string | undefined {
  if (!report.hasView) return 'the story has no async view';
  if (state === 'real') return undefined;
  if (!report.canBeForced) return 'no view has a label from `only`';
  if (needsData(state) && !report.hasData) return 'the story has no data to refresh';
}
