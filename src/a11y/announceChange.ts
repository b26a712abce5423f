import type { AsyncStatus } from '../status/mergeStates.js';
import { createTranslate, type Messages } from '../provider/messages.js';
import { announce, isQueued } from './liveRegion.js';

/** What is still owed to someone who cannot see the view. */
export interface Story {
  /** Whether the last moment was unsettled, so that the next must be narrated whatever it is. */
  isOpen?: boolean;
  /** What was announced and has had no ending yet. */
  opening?: 'wait' | 'problem';
  restoreFocus?: () => void;
}

export interface Moment {
  status: AsyncStatus;
  /** Set once the loader is visible. A load that is faster than that is never mentioned. */
  wait?: 'announce.loading' | 'loading.slow';
  /** The words for a query's failure or retry. */
  problem?: string;
  /** The words for a mutation that failed or waits. It has no ending, since nothing loads. */
  aside?: string;
}

export interface Voice {
  label?: string;
  messages?: Partial<Messages>;
}

/** How many announced loaders on the page are still waiting. */
let waitingCount = 0;

export function isSettled({ status, problem, aside }: Moment): boolean {
  return (status === 'success' || status === 'empty') && !problem && !aside;
}

/** Announces each change of state, and gives back the focus when a change took it away. */
export function narrate(
  story: Story,
  moment: Moment,
  { label, messages }: Voice,
): (() => void) | undefined {
  const { status, wait, problem, aside } = moment;
  story.isOpen = !isSettled(moment);

  const translate = createTranslate(messages);
  const say = (message: string) =>
    announce(story, message, label ? translate('announce.labelled', { label, message }) : message);

  // A loader cannot hold the focus, so focus that was lost waits for what comes after it.
  if (status !== 'loading') story.restoreFocus?.();
  if (!story.isOpen) story.restoreFocus = undefined;

  if (wait) {
    // Waits that overlap are one event to a listener: said as the first begins and the last ends.
    const message = translate(wait);
    if (waitingCount++ === 0 || isQueued(message) || wait === 'loading.slow') say(message);
    story.opening = 'wait';
    return () => void waitingCount--;
  }

  if (problem || aside) say([problem, aside].join(' ').trim());

  if (problem) {
    story.opening = 'problem';
  } else if (status === 'success' || status === 'empty') {
    const isOwedAnEnding = story.opening === 'problem' || (story.opening && waitingCount === 0);
    if (isOwedAnEnding && !aside) say(translate(`announce.${status}`));
    story.opening = undefined;
  }
}
