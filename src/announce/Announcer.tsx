import { useClientLayoutEffect } from '../dom/useClientLayoutEffect.js';
import { announceChange, type Speaker } from './announceChange.js';
import type { Announcement, Wording } from './announcement.js';

interface AnnouncerProps {
  speaker: Speaker;
  announcement: Announcement;
  wording: Wording;
}

/** Announces each change of state. It is a component, so that a settled view can do without it. */
export function Announcer({ speaker, announcement, wording }: AnnouncerProps): null {
  const { status, wait, problem, aside, isResuming } = announcement;

  useClientLayoutEffect(() => markPresent(speaker), [speaker]);
  // A new label is no news, so `wording` is no dependency.
  useClientLayoutEffect(
    () => announceChange(speaker, announcement, wording),
    [speaker, status, wait, problem, aside, isResuming],
  );
  return null;
}

function markPresent(speaker: Speaker): () => void {
  speaker.announcers = (speaker.announcers ?? 0) + 1;
  return () => void speaker.announcers!--;
}

/** A view has no element of its own, so it learns its document from one that is drawn for it. */
export function notePage(speaker: Speaker, element: Element | null): void {
  // React Aria renders a collection into a document of its own making, which has no window.
  if (element?.ownerDocument.defaultView) speaker.page = element.ownerDocument;
}
