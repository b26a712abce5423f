import { useState, type ReactElement } from 'react';
import { ancestryOf } from '../dom/parentOf.js';
import { SiblingsStart } from '../dom/Siblings.js';
import { useClientLayoutEffect } from '../dom/useClientLayoutEffect.js';
import { lostFocus, type FocusOwner } from './LostFocus.js';

interface ContentPlaceProps {
  owner: FocusOwner;
  /** Whether this commit takes the content away. */
  replacesContent: boolean;
}

/**
 * Focus that is in a popup or a portal is far from the view. Only then does this put a marker where
 * the content was, for one commit, since an app can notice any element that it did not draw.
 */
export function ContentPlace({ owner, replacesContent }: ContentPlaceProps): ReactElement | false {
  const [markerCount, setMarkerCount] = useState(0);

  useClientLayoutEffect(() => {
    if (!replacesContent) return;
    const note = owner.notedFocus;
    const popup = note && ancestryOf(note.element).find(isPopup);
    if (popup) lostFocus().owe(owner, note, popup);
    if (lostFocus().needsPlace(owner)) setMarkerCount(markerCount + 1);
  }, [owner, replacesContent]);

  const mark = (marker: Element | null) => void (marker && lostFocus().givePlace(owner, marker));
  return markerCount > 0 && <SiblingsStart key={markerCount} marker={mark} />;
}

function isPopup(element: Element): boolean {
  return element.matches('dialog,[role*=dialog],[role=menu]');
}
