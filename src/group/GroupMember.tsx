'use client';

import { createContext, useContext, useRef, useState, type ReactNode, type RefObject } from 'react';
import { useClientLayoutEffect } from '../dom/useClientLayoutEffect.js';
import type { Remedy } from '../errors/description.js';
import { describeWith } from '../errors/describeWith.js';
import { kindFor } from '../provider/failureWords.js';
import { ancestryOf } from '../dom/parentOf.js';
import { useParent } from '../dom/useParent.js';
import { holdOf } from '../timing/retryHold.js';
import { lostFocus } from '../focus/LostFocus.js';
import { canRetry } from '../switch/renderSlot.js';
import { setterOf } from '../switch/slices.js';
import type { ViewModel } from '../switch/useViews.js';
import { onHiddenChange } from './onHiddenChange.js';

export interface MemberFailure {
  error: unknown;
  recovery: Remedy;
  retryAfter: number;
  /** When the server allows another request; 0 if it did not say. */
  heldUntil: number;
  isRetrying: boolean;
  /** The view as it was last rendered. */
  view: { current: ViewModel };
}

export interface Group {
  isFailing: boolean;
  parent: RefObject<HTMLElement | null>;
  /** Just before the group's notice. */
  noticeStart: RefObject<HTMLTemplateElement | null>;
  /** Returns the way to leave. */
  join: (failure: MemberFailure) => () => void;
}

export const GroupContext = /* @__PURE__ */ createContext<Group | undefined>(undefined);

/** Tells the group of a view's failure, and the view whether the group speaks for it. */
export function GroupMember({ model }: { model: ViewModel }): ReactNode {
  const { isFailing, join, parent: groupParent, noticeStart } = useContext(GroupContext)!;
  const [parent, marker] = useParent();
  const { views, options, state, change } = model;
  const { isRetrying } = model.resolution.context;
  const view = useRef(model);

  const reason = views.queryNotice?.reason;
  const error = views.queryNotice?.error ?? views.error;
  const described = describeWith([state.scope.kit.describeError, options.describeError], error, {
    kind: reason && kindFor(reason),
  });
  const { length: retryAfter, end: heldUntil } = holdOf(error, described.retryAfter);
  const recovery =
    described.recovery === 'sign-in' && !options.onSignIn ? 'retry' : described.recovery!;

  // A failure that no button can mend, or that is about one page or a save, stays the view's own.
  const hasFailed = views.status === 'error' || reason === 'refresh' || reason === 'partial';
  const isMember = hasFailed && (recovery === 'retry' ? canRetry(model) : recovery !== 'none');
  // Taken for granted until measured, which saves a render, so the effects below measure too.
  const [isInReach, setIsInReach] = useState(true);
  const isCounted = isMember && isInReach;
  const isQuiet = isCounted && isFailing;

  useClientLayoutEffect(() => {
    view.current = model;
  });

  useClientLayoutEffect(() => {
    if (!isMember) return;
    function check(): void {
      if (isWithinReach(parent.current, groupParent.current) !== isInReach)
        setIsInReach(!isInReach);
    }
    check();
    // A tab can be hidden without its views being rendered.
    return parent.current ? onHiddenChange(parent.current, check) : undefined;
  }, [isMember, isInReach, parent, groupParent]);

  useClientLayoutEffect(() => {
    if (!isCounted || !isWithinReach(parent.current, groupParent.current)) return;
    return join({ error, recovery, retryAfter, heldUntil, isRetrying, view });
  }, [isCounted, parent, groupParent, join, error, recovery, retryAfter, heldUntil, isRetrying]);

  useClientLayoutEffect(() => {
    if (!isQuiet || !isWithinReach(parent.current, groupParent.current)) return;
    const setIsQuiet = setterOf(change, 'isQuiet');
    setIsQuiet(true);
    return () => setIsQuiet(false);
  }, [isQuiet, parent, groupParent, change]);

  // The view's own button has just gone. If it had the focus, the group's takes it.
  useClientLayoutEffect(() => {
    const button = noticeStart.current?.nextElementSibling?.querySelector('button');
    if (state.isQuiet && button && lostFocus().takeOver(state.scope)) button.focus();
  }, [state.isQuiet, state.scope, noticeStart]);

  return isMember && marker;
}

/** From a dialog or a popup the group's button cannot be pressed, and what is hidden is no news. */
function isWithinReach(view: HTMLElement | null, group: HTMLElement | null): boolean {
  const layer = 'dialog, [role*=dialog], [hidden]';
  return (
    !!group && ancestryOf(view).includes(group) && view?.closest(layer) === group.closest(layer)
  );
}
