import {
  announceChange,
  isSettled,
  type Announcement,
  type AnnouncerState,
  type Wording,
} from './announceChange.js';
import { bookmarkFocus, restoreFocus, type FocusMemory } from '../focus/bookmarkFocus.js';
import { useClientLayoutEffect } from '../dom/useClientLayoutEffect.js';

/** It outlasts the views: a boundary shares one between its loader, its panel and its content. */
export interface A11yMemory {
  announcer: AnnouncerState;
  focus: FocusMemory;
}

interface AnnouncerProps {
  memory: A11yMemory;
  announcement: Announcement;
  wording: Wording;
}

/**
 * Announces each change of state, and gives back the focus when a change took it away. It is a
 * component, so that a settled view can do without it.
 */
export function Announcer({ memory, announcement, wording }: AnnouncerProps): null {
  const { announcer, focus } = memory;
  const { status, wait, problem, aside } = announcement;

  // A new label is no news, so `wording` is no dependency.
  useClientLayoutEffect(() => {
    // A loader cannot hold the focus, so focus that was lost waits for what comes after it.
    if (status !== 'loading') restoreFocus(focus, isSettled(announcement));
    return announceChange(announcer, announcement, wording);
  }, [announcer, focus, status, wait, problem, aside]);

  return null;
}

/**
 * Runs in the render, since by the commit the content is gone and the focus with it. Returns
 * whether content is being replaced. A render that is thrown away leaves only an unused bookmark.
 */
export function watchContent({ announcer, focus }: A11yMemory, hasContent: boolean): boolean {
  const isReplaced = !hasContent && !!announcer.hasContent;
  if (hasContent) announcer.hasContent = true;
  // On the server, a boundary renders its content and then its loader.
  if (isReplaced && globalThis.document) bookmarkFocus(focus, true);
  return isReplaced;
}
