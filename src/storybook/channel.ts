import type { Report } from '../testing/storyStates.js';

/** The preview sends this to the toolbar whenever it learns more of a forced story's views. */
export const reportEvent = 'async-state-views/report';

export interface StoryReport extends Omit<Report, 'globals' | 'ownGlobals'> {
  storyId: string;
}

interface Preview {
  __STORYBOOK_ADDONS_CHANNEL__?: { emit(event: string, payload: unknown): void };
}

/** By the global, since the module that has the channel has another name in each Storybook. */
export function sendReport(report: StoryReport): void {
  (globalThis as Preview).__STORYBOOK_ADDONS_CHANNEL__?.emit(reportEvent, report);
}
