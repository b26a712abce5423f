import type { Messages } from '../provider/messages.js';
import type { AsyncStatus } from '../status/operationState.js';

/** What there is to say about a view right now. */
export interface Announcement {
  status: AsyncStatus;
  /** Set once the loader is visible. A load that is faster than that is never mentioned. */
  wait?: 'announce.loading' | 'loading.slow';
  /** The words for a query's failure or retry. */
  problem?: string;
  /** The words for a mutation that failed or waits. It has no ending, since nothing loads. */
  aside?: string;
  /** Whether this commit takes content away. */
  replacesContent?: boolean;
  /** Whether a refresh that waited for the network is now running, so its ending is still to come. */
  isResuming?: boolean;
  /** Whether a problem is no longer shown here though it goes on, which is no ending. */
  isDismissed?: boolean;
  /** Whether the data stands in, or lacks a page. A notice that gives way to that has no ending. */
  isIncomplete?: boolean;
}

export interface Wording {
  label?: string;
  messages?: Partial<Messages>;
}

export function hasAnswer({ status, isResuming }: Announcement): boolean {
  return (status === 'success' || status === 'empty') && !isResuming;
}

export function isSettled(announcement: Announcement): boolean {
  return hasAnswer(announcement) && !announcement.problem && !announcement.aside;
}
