import type { ReactNode } from 'react';
import { bookmarkFocus } from '../hooks/bookmarkFocus.js';
import { useClientLayoutEffect } from '../hooks/useClientLayoutEffect.js';
import type { Story } from '../hooks/narrate.js';

/** Goes around a view with buttons. Its clean-up runs just before that view leaves the page. */
export function FocusBookmark({
  story,
  children,
}: {
  story: Story;
  children: ReactNode;
}): ReactNode {
  useClientLayoutEffect(
    () => () => {
      story.restoreFocus = bookmarkFocus();
    },
    [story],
  );
  return children;
}
