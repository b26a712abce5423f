import { useState, type ReactNode } from 'react';
import { useClientLayoutEffect } from '../dom/useClientLayoutEffect.js';
import type { VisibleNotice } from './chooseViews.js';
import { isClaimed } from './claims.js';
import type { ViewScope } from './ViewScope.js';

interface UnlessClaimedProps {
  notice: VisibleNotice;
  scope: ViewScope;
  children: ReactNode;
}

/** A claim is made during the commit, so the answer comes after it, and before the paint. */
export function UnlessClaimed({ notice, scope, children }: UnlessClaimedProps): ReactNode {
  // Showing a failed page meanwhile would move the list that `LoadMore` is keeping still.
  const [isLeftOut, setIsLeftOut] = useState(notice.reason === 'next-page');
  useClientLayoutEffect(() => setIsLeftOut(isClaimed(notice.error, scope)));
  return !isLeftOut && children;
}
