import type { ReactElement } from 'react';
import { SiblingsStart } from '../dom/Siblings.js';
import { useClientLayoutEffect } from '../dom/useClientLayoutEffect.js';
import { announceChange, type Speaker } from './announceChange.js';
import type { Announcement, Wording } from './announcement.js';

interface AnnouncerProps {
  speaker: Speaker;
  announcement: Announcement;
  wording: Wording;
}

/** Announces each change of state. It is a component, so that a settled view can do without it. */
export function Announcer({ speaker, announcement, wording }: AnnouncerProps): ReactElement | null {
  const { status, wait, problem, aside, replacesContent, isResuming } = announcement;

  // A new label is no news, so `wording` is no dependency.
  useClientLayoutEffect(
    () => announceChange(speaker, announcement, wording),
    [speaker, status, wait, problem, aside, isResuming],
  );

  // A view has no element of its own to tell which document it is in. The marker costs a commit.
  const isNewlyEmpty = status === 'empty' && (replacesContent || speaker.unfinished);
  const needsPlace = !speaker.place?.isConnected && (wait || problem || aside || isNewlyEmpty);
  return needsPlace ? <SiblingsStart marker={(marker) => notePlace(speaker, marker)} /> : null;
}

function notePlace(speaker: Speaker, marker: Element | null): void {
  speaker.place = marker?.parentNode ?? speaker.place;
}
