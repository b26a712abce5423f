import { useState, type ReactNode } from 'react';
import { useClientLayoutEffect } from '../dom/useClientLayoutEffect.js';
import type { VisibleNotice } from './chooseViews.js';

/** The errors that a `LoadMore` is showing, which a view around or beside it must not repeat. */
export const claimedErrors: unknown[] = [];

interface UnlessClaimedProps {
  notice: VisibleNotice;
  children: ReactNode;
}

/** A claim is made during the commit, so the answer comes after it, and before the paint. */
export function UnlessClaimed({ notice, children }: UnlessClaimedProps): ReactNode {
  // Showing a failed page meanwhile would move the list that `LoadMore` is keeping still.
  const [isClaimed, setIsClaimed] = useState(notice.reason === 'next-page');
  useClientLayoutEffect(() => setIsClaimed(claimedErrors.includes(notice.error)));
  return !isClaimed && children;
}
