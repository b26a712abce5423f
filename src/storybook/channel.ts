import type { Report } from '../testing/storyStates.js';

/** The preview sends this to the toolbar whenever it learns more of a forced story's views. */
export const reportEvent = 'async-state-views/report';

export interface StoryReport extends Omit<Report, 'globals' | 'ownGlobals'> {
  storyId: string;
}

type Listener = (payload: never) => void;

interface Preview {
  __STORYBOOK_ADDONS_CHANNEL__?: {
    emit(event: string, payload: unknown): void;
    on(event: string, listener: Listener): void;
    off(event: string, listener: Listener): void;
  };
}

/** By the global, since the module that has the channel has another name in each Storybook. */
export function emit(event: string, payload: unknown): void {
  (globalThis as Preview).__STORYBOOK_ADDONS_CHANNEL__?.emit(event, payload);
}

/** Listens until the result is called. */
export function listen(event: string, listener: Listener): () => void {
  const channel = (globalThis as Preview).__STORYBOOK_ADDONS_CHANNEL__;
  channel?.on(event, listener);
  return () => channel?.off(event, listener);
}

export function sendReport(report: StoryReport): void {
  emit(reportEvent, report);
}
