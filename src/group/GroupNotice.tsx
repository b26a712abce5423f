import { useContext, useRef, useState, type ReactElement } from 'react';
import { restoreFocus, type FocusMemory } from '../focus/bookmarkFocus.js';
import { FocusBookmark } from '../focus/FocusBookmark.js';
import { useClientLayoutEffect } from '../dom/useClientLayoutEffect.js';
import { DefaultsContext } from '../provider/DefaultsContext.js';
import { joinWords } from '../provider/joinWords.js';
import { createTranslate } from '../provider/messages.js';
import { viewWords } from '../provider/viewWords.js';
import { waitWords } from '../provider/failureWords.js';
import { useTimeLeft } from '../timing/retryHold.js';
import type { MemberFailure } from './GroupMember.js';

/** While one of these is needed, retrying the rest will not mend the screen. */
const byUrgency = ['reload', 'sign-in', 'retry'];

export function GroupNotice({ failures }: { failures: MemberFailure[] }): ReactElement | false {
  const [focus] = useState<FocusMemory>({});
  const isShown = failures.length > 0;
  useClientLayoutEffect(() => restoreFocus(focus, true), [focus, isShown]);

  return (
    isShown && (
      <FocusBookmark memory={focus}>
        <SharedNotice failures={failures} />
      </FocusBookmark>
    )
  );
}

function SharedNotice({ failures }: { failures: MemberFailure[] }): ReactElement {
  const defaults = useContext(DefaultsContext);
  const translate = createTranslate(defaults?.messages, viewWords);

  // Its error picks the button, which is held only while all of them are.
  const lead = failures.reduce((best, failure) => {
    const urgency = byUrgency.indexOf(failure.recovery) - byUrgency.indexOf(best.recovery);
    return (urgency || failure.heldUntil - best.heldUntil) < 0 ? failure : best;
  });
  const { describeError, onSignIn } = lead.view.current.options;
  const View = defaults?.components?.Notice ?? lead.view.current.kit.components.Notice;
  const wait = waitWords(useTimeLeft(lead.error, lead.retryAfter), translate);

  function retryAll(): void {
    for (const { heldUntil, view } of failures) {
      if (heldUntil <= Date.now()) view.current.context.retry();
    }
  }

  // The views' own buttons are about to go. If one has the focus, this one takes it.
  const start = useRef<HTMLTemplateElement>(null);
  useClientLayoutEffect(() => {
    const focused = document.activeElement;
    queueMicrotask(() => {
      if (!focused?.isConnected)
        start.current?.nextElementSibling?.querySelector('button')?.focus();
    });
  }, []);

  return (
    <DefaultsContext.Provider value={{ ...defaults, describeError, onSignIn }}>
      <template ref={start} hidden />
      <View
        error={lead.error}
        message={joinWords(translate('notice.group', { count: failures.length }), wait)}
        onRetry={retryAll}
        isRetrying={
          failures.every(({ isRetrying, heldUntil }) => isRetrying || heldUntil) && lead.isRetrying
        }
      />
    </DefaultsContext.Provider>
  );
}
