import { ancestryOf } from '../dom/parentOf.js';
import { useClientLayoutEffect } from '../dom/useClientLayoutEffect.js';
import { lostFocus, type FocusOwner } from './LostFocus.js';

interface FocusKeeperProps {
  owner: FocusOwner;
  /** A loader cannot hold the focus, so focus that was lost waits for what comes after it. */
  isWaiting?: boolean;
  /** Whether the content is hidden and still mounted, which loses the focus too. */
  hidesContent?: boolean;
  /** Whether a failure shows, whose button is the place for the focus. */
  isPanel?: boolean;
}

/** Goes after a view, and gives back the focus that its `FocusGuard` saw being lost. */
export function FocusKeeper({ owner, isWaiting, hidesContent, isPanel }: FocusKeeperProps): null {
  useClientLayoutEffect(() => {
    if (hidesContent) oweIfHidden(owner);
    if (!isWaiting) lostFocus().settle(owner, !!isPanel);
    return keep(owner);
  });
  return null;
}

function oweIfHidden(owner: FocusOwner): void {
  const note = owner.notedFocus;
  const isHidden = note && ancestryOf(note.element).some(({ style }) => style.display === 'none');
  if (isHidden) lostFocus().owe(owner, note);
}

function keep(owner: FocusOwner): () => void {
  owner.notedFocus = undefined;
  owner.focusKeepers = (owner.focusKeepers ?? 0) + 1;
  return () => {
    owner.focusKeepers!--;
    lostFocus().forgiveIfAbandoned();
  };
}
