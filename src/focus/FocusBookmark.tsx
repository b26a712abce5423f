import type { ReactElement, ReactNode } from 'react';
import { bookmarkFocus, type FocusMemory } from './bookmarkFocus.js';
import { useClientLayoutEffect } from '../dom/useClientLayoutEffect.js';

interface FocusBookmarkProps {
  memory: FocusMemory;
  children: ReactNode;
}

/**
 * Goes around a view with buttons. React removes siblings in order, so the focus was in this view
 * if it is there before the view is removed and gone right after.
 */
export function FocusBookmark({ memory, children }: FocusBookmarkProps): ReactElement {
  return (
    <>
      <OnRemoval run={bookmarkFocus} memory={memory} />
      {children}
      <OnRemoval run={forgetUnlessLost} memory={memory} />
    </>
  );
}

function forgetUnlessLost(memory: FocusMemory): void {
  if (document.activeElement !== document.body) memory.restore = undefined;
}

interface OnRemovalProps {
  run: (memory: FocusMemory) => void;
  memory: FocusMemory;
}

function OnRemoval({ run, memory }: OnRemovalProps): null {
  useClientLayoutEffect(() => () => run(memory), [run, memory]);
  return null;
}
