import { ancestryOf } from '../dom/parentOf.js';
import { useClientLayoutEffect } from '../dom/useClientLayoutEffect.js';
import { lostFocus, type FocusOwner } from './LostFocus.js';

interface FocusKeeperProps {
  owner: FocusOwner;
  /** @default 'content' */
  offers?: FocusOwner['offers'];
  /** Whether the content is hidden and still mounted, which loses the focus too. */
  hidesContent?: boolean;
}

/** Goes after a view, and gives back the focus that its `FocusGuard` saw being lost. */
export function FocusKeeper(props: FocusKeeperProps): null {
  useClientLayoutEffect(() => keep(props));
  return null;
}

function keep({ owner, offers = 'content', hidesContent }: FocusKeeperProps): () => void {
  const note = owner.notedFocus;
  if (note && hidesContent && isHidden(note.element)) lostFocus().owe(owner, note);

  const hadLoader = owner.offers === 'loader';
  owner.offers = offers;
  owner.notedFocus = undefined;
  owner.focusKeepers = (owner.focusKeepers ?? 0) + 1;
  lostFocus().settle(owner, hadLoader);

  return () => {
    owner.focusKeepers!--;
    lostFocus().forgiveIfAbandoned();
  };
}

/** As React and `Conceal` hide things. */
function isHidden(element: Element): boolean {
  return ancestryOf(element).some(({ style }) => style.display === 'none');
}
