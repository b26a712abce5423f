import type { ReactElement } from 'react';
import { ancestryOf } from '../dom/parentOf.js';
import { SiblingsStart } from '../dom/Siblings.js';
import { lostFocus, type FocusOwner } from './LostFocus.js';

interface ContentPlaceProps {
  owner: FocusOwner;
  /** Whether the content has gone for good, as when a dialog has deleted its last row. */
  isFinal: boolean;
}

/** Marks where the content was, in the commit that takes it away, for focus that is in a popup. */
export function ContentPlace({ owner, isFinal }: ContentPlaceProps): ReactElement {
  function mark(marker: Element | null): void {
    if (!marker) return;
    const note = owner.notedFocus;
    const popup = note && ancestryOf(note.element).find(isPopup);
    if (popup && isFinal && !popup.contains(marker)) lostFocus().oweAfter(popup, owner, note);
    lostFocus().moveNear(owner, marker);
  }
  return <SiblingsStart marker={mark} />;
}

function isPopup(element: Element): boolean {
  return element.matches('dialog,[role*=dialog],[role=menu]');
}
