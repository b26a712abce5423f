import { joinWords } from '../provider/joinWords.js';
import { createTranslate, type Messages } from '../provider/messages.js';
import type { AsyncStatus } from '../status/operationState.js';
import { announce, withdraw } from './liveRegion.js';
import { endWait, failWait, joinWait } from './pageWait.js';

/** What one view still owes to someone who cannot see it. */
export interface AnnouncerState {
  /** Whether the view was unsettled at its last change, so that the next one needs a look. */
  isFollowing?: boolean;
  /** What was announced, or went away, and has had no ending yet. */
  unfinished?: 'wait' | 'panel' | 'notice' | 'content';
  /** Whether content has been rendered since the last change. */
  hasContent?: boolean;
  /** When its latest load, failure or retry began. */
  since?: number;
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
  /** Whether a problem is no longer shown here though it goes on, which is no ending. */
  isDismissed?: boolean;
  /** Whether the data stands in, or lacks a page. A notice that gives way to that has no ending. */
  isIncomplete?: boolean;
}

export interface Wording {
  label?: string;
  messages?: Partial<Messages>;
}

/** The views whose failure stands, or whose retry runs. A plain "Loaded." is not true of them. */
const troubled = new Set<AnnouncerState>();
/** Milliseconds within which views count as having begun together. */
const atOnce = 100;
/** A load that this commit began, as in a retry's content. The ending is left for it to say. */
let unseenLoad: AnnouncerState | undefined;

export function isSettled({ status, problem, aside }: Announcement): boolean {
  return (status === 'success' || status === 'empty') && !problem && !aside;
}

/** Says what has changed. Returns what to run when it no longer holds. */
export function announceChange(
  state: AnnouncerState,
  announcement: Announcement,
  { label, messages }: Wording,
): (() => void) | undefined {
  const { status, wait, problem, aside } = announcement;
  const translate = createTranslate(messages);
  const speech = { label, translate };
  if (problem || !state.isFollowing) state.since = Date.now();
  state.isFollowing = !isSettled(announcement);
  if (state.hasContent && status !== 'success') {
    state.hasContent = false;
    state.unfinished ??= 'content';
  }

  if (wait) {
    state.unfinished = 'wait';
    return joinWait(state, { ...speech, message: translate(wait) }, wait === 'loading.slow');
  }

  if (status === 'loading') noteUnseenLoad(state);

  const { unfinished } = state;
  const hasAnswer = status === 'success' || status === 'empty';
  if (problem) state.unfinished = hasAnswer ? 'notice' : 'panel';
  else if (hasAnswer) state.unfinished = undefined;

  if (problem || aside) {
    if (unfinished === 'wait') failWait();
    announce(state, { ...speech, message: joinWords(problem, aside), isLasting: true });
    if (problem) troubled.add(state);
    return () => {
      withdraw(state);
      troubled.delete(state);
    };
  }
  if (!hasAnswer || !unfinished || announcement.isDismissed) return;
  if (unfinished === 'notice' && announcement.isIncomplete) return;

  const ending = { ...speech, message: translate(`announce.${status}`) };
  if (unfinished === 'wait') endWait(ending, hasTroubleSince(state));
  else if (status === 'empty') announce(state, ending);
  else if (unfinished !== 'content') {
    if (unseenLoad && unseenLoad !== state) unseenLoad.unfinished = unfinished;
    else if (label || !hasTroubleSince(state)) announce(state, ending);
  }
}

function noteUnseenLoad(state: AnnouncerState): void {
  unseenLoad = state;
  queueMicrotask(() => (unseenLoad = undefined));
}

/** Whether another view has failed, or is still trying, since this one began. */
function hasTroubleSince({ since = 0 }: AnnouncerState): boolean {
  for (const other of troubled) if (other.since! > since - atOnce) return true;
  return false;
}
