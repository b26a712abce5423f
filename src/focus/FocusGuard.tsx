// React changes siblings in order. So the focus was in a view if it is on the page before React gets
// to that view, and gone right after. Both are read during the commit, never in a render.
import { useInsertionEffect, type ReactElement, type ReactNode } from 'react';
import { focusedIn } from '../dom/focusedIn.js';
import { useClientLayoutEffect } from '../dom/useClientLayoutEffect.js';
import { isOnPage, placesOf } from './focusPlace.js';
import { lostFocus, type FocusOwner } from './LostFocus.js';

interface GuardProps {
  owner: FocusOwner;
  /** For the app's content, whose own changes are not our doing. */
  ignoresUpdates?: boolean;
}

/** Notices when the focus is lost with its children, or with a part of them. */
export function FocusGuard({
  children,
  ...props
}: GuardProps & { children: ReactNode }): ReactElement {
  return (
    <>
      <GuardStart {...props} />
      <>{children}</>
      <GuardEnd {...props} />
    </>
  );
}

/** With `GuardEnd`, for what cannot be wrapped. React removes a parent's children before it gets here. */
export function GuardStart(props: GuardProps): null {
  return useAtChange(noteFocus, props);
}

export function GuardEnd(props: GuardProps): null {
  return useAtChange(oweIfRemoved, props);
}

function useAtChange(
  run: (owner: FocusOwner) => void,
  { owner, ignoresUpdates }: GuardProps,
): null {
  useInsertionEffect(() => {
    if (!ignoresUpdates) run(owner);
  });
  useClientLayoutEffect(() => () => run(owner), [run, owner]);
  return null;
}

function noteFocus(owner: FocusOwner): void {
  const element = focusedIn(document);
  owner.notedFocus = element ? { element, places: placesOf(element) } : undefined;
}

function oweIfRemoved(owner: FocusOwner): void {
  const note = owner.notedFocus;
  if (!note || isOnPage(note.element)) return;
  owner.notedFocus = undefined;
  lostFocus().owe(owner, note);
}
