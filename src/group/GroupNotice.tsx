import { useContext, useState, type ReactElement } from 'react';
import { FocusGuard } from '../focus/FocusGuard.js';
import { FocusKeeper } from '../focus/FocusKeeper.js';
import type { FocusOwner } from '../focus/LostFocus.js';
import { DefaultsContext } from '../provider/DefaultsContext.js';
import { joinWords } from '../provider/joinWords.js';
import { createTranslate } from '../provider/messages.js';
import { viewWords } from '../provider/viewWords.js';
import { waitWords } from '../provider/failureWords.js';
import { useTimeLeft } from '../timing/retryHold.js';
import type { Group, MemberFailure } from './GroupMember.js';

/** While one of these is needed, retrying the rest will not mend the screen. */
const byUrgency = ['reload', 'sign-in', 'retry'];

interface GroupNoticeProps {
  failures: MemberFailure[];
  start: Group['noticeStart'];
}

export function GroupNotice(props: GroupNoticeProps): ReactElement {
  const [owner] = useState<FocusOwner>({});
  return (
    <>
      <FocusGuard owner={owner}>
        {props.failures.length > 0 && <SharedNotice {...props} />}
      </FocusGuard>
      <FocusKeeper owner={owner} />
    </>
  );
}

function SharedNotice({ failures, start }: GroupNoticeProps): ReactElement {
  const defaults = useContext(DefaultsContext);
  const translate = createTranslate(defaults?.messages, viewWords);

  // Its error picks the button, which is held only while all of them are.
  const lead = failures.reduce((best, failure) => {
    const urgency = byUrgency.indexOf(failure.recovery) - byUrgency.indexOf(best.recovery);
    return (urgency || failure.heldUntil - best.heldUntil) < 0 ? failure : best;
  });
  const { describeError, onSignIn } = lead.view.current.options;
  const { kit } = lead.view.current.state.scope;
  const View = defaults?.components?.Notice ?? kit.components.Notice;
  const wait = waitWords(useTimeLeft(lead.error, lead.retryAfter), translate);

  function retryAll(): void {
    for (const { heldUntil, view } of failures) {
      if (heldUntil <= Date.now()) view.current.resolution.context.retry();
    }
  }

  return (
    <DefaultsContext.Provider
      value={{ ...defaults, describeError, onSignIn, kitDescriber: kit.describeError, host: start }}
    >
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
