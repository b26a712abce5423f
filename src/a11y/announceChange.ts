import { createTranslate, type Messages } from '../provider/messages.js';
import type { AsyncStatus } from '../status/operationState.js';
import { announce, isQueued } from './liveRegion.js';

/** What one view still owes to someone who cannot see it. */
export interface AnnouncerState {
  /** Whether the view was unsettled at its last change, so that the next one needs a look. */
  isFollowing?: boolean;
  /** What was announced and has had no ending yet. */
  unfinished?: 'wait' | 'problem';
}

/** What there is to say about a view right now. */
export interface Announcement {
  status: AsyncStatus;
  /** Set once the loader is visible. A load that is faster than that is never mentioned. */
  wait?: 'announce.loading' | 'loading.slow';
  /** The words for a query's failure or retry. */
  problem?: string;
  /** The words for a mutation that failed or waits. It has no ending, since nothing loads. */
  aside?: string;
}

export interface Wording {
  label?: string;
  messages?: Partial<Messages>;
}

/** How many announced loaders on the page are still waiting. */
let waitingCount = 0;

export function isSettled({ status, problem, aside }: Announcement): boolean {
  return (status === 'success' || status === 'empty') && !problem && !aside;
}

/** Says what has changed. Returns what to run when a wait ends. */
export function announceChange(
  state: AnnouncerState,
  announcement: Announcement,
  { label, messages }: Wording,
): (() => void) | undefined {
  const { status, wait, problem, aside } = announcement;
  state.isFollowing = !isSettled(announcement);

  const translate = createTranslate(messages);
  const say = (message: string) =>
    announce(state, message, label ? translate('announce.labelled', { label, message }) : message);

  if (wait) {
    // Waits that overlap are one event to a listener: said as the first begins and the last ends.
    const message = translate(wait);
    if (waitingCount++ === 0 || isQueued(message) || wait === 'loading.slow') say(message);
    state.unfinished = 'wait';
    return () => void waitingCount--;
  }

  if (problem || aside) say([problem, aside].join(' ').trim());

  if (problem) {
    state.unfinished = 'problem';
  } else if (status === 'success' || status === 'empty') {
    const isOwedAnEnding =
      state.unfinished === 'problem' || (state.unfinished && waitingCount === 0);
    if (isOwedAnEnding && !aside) say(translate(`announce.${status}`));
    state.unfinished = undefined;
  }
}
