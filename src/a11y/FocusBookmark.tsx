import type { ReactElement, ReactNode } from 'react';
import { bookmarkFocus } from './bookmarkFocus.js';
import type { Story } from './announceChange.js';
import { useClientLayoutEffect } from './useClientLayoutEffect.js';

/**
 * Goes around a view with buttons. React removes siblings in order, so the focus was in this view
 * if it is there before the view is removed and gone right after.
 */
export function FocusBookmark({
  story,
  children,
}: {
  story: Story;
  children: ReactNode;
}): ReactElement {
  return (
    <>
      <OnRemoval run={bookmark} story={story} />
      {children}
      <OnRemoval run={forgetUnlessLost} story={story} />
    </>
  );
}

export function bookmark(story: Story): void {
  story.restoreFocus = bookmarkFocus();
}

function forgetUnlessLost(story: Story): void {
  if (document.activeElement !== document.body) story.restoreFocus = undefined;
}

function OnRemoval({ run, story }: { run: (story: Story) => void; story: Story }): null {
  useClientLayoutEffect(() => () => run(story), [run, story]);
  return null;
}
