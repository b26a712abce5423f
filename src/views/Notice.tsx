'use client';

import { forwardRef } from 'react';
import type { NoticeProps } from '../provider/viewProps.js';
import { joinWords } from '../provider/joinWords.js';
import { kindFor, noticeWords } from '../provider/failureWords.js';
import { inCorner, inFlow, needsFloat } from './host/spots.js';
import { useCompact } from './host/useCompact.js';
import { usePlacement } from './host/usePlacement.js';
import { Icon } from './Icon.js';
import { errorIcons, closeIcon, warningIcon } from './iconPaths.js';
import { space } from '../dom/ownText.js';
import { recoveryButtons } from './recoveryButtons.js';
import { useFailure } from './useFailure.js';
import { useView } from './useView.js';

/**
 * One line about a failure, beside content that stays on screen.
 *
 * Use it when something failed and the content is still worth showing. Otherwise use `ErrorPanel`.
 */
export const Notice = forwardRef<HTMLElement, NoticeProps>(function Notice(given, ref) {
  const [props, view] = useView('notice', given, ref, 'Notice');
  const { Block, part, translate } = view;
  const {
    reason = 'refresh',
    error,
    message,
    onRetry,
    isRetrying,
    onDismiss,
    compact,
    ...domProps
  } = props;
  const failure = useFailure(view, error, kindFor(reason));
  const { lead, detail } = noticeWords(reason, failure.described, translate, failure.wait);

  const isAfterContent = reason === 'mutation' || reason === 'next-page';
  const floats = useCompact(view, compact, needsFloat);
  const spot = !view.isInline && (floats ? inCorner(isAfterContent) : inFlow);
  const placement = usePlacement(view.mount, spot, !!floats);
  // Beside another button, or with little room, the word would crowd the notice.
  const dismissIcon = floats || reason !== 'mutation' ? closeIcon : undefined;
  const icon = isAfterContent
    ? errorIcons.unknown
    : reason === 'offline'
      ? errorIcons.offline
      : warningIcon;

  return (
    <Block
      {...view.root}
      {...failure.attributes}
      style={{ ...placement, ...view.root.style }}
      data-reason={reason}
      data-compact={floats}
      // A floating notice may show only its icon and its buttons.
      title={floats ? (typeof message === 'string' ? message : joinWords(lead, detail)) : undefined}
      {...domProps}
    >
      <span className={part('icon')}>
        <Icon path={icon} />
      </span>
      {space}
      <span className={part('message')}>
        {message ?? (
          <>
            <span>{lead}</span>
            {space}
            {detail && <bdi>{detail}</bdi>}
          </>
        )}
      </span>
      {space}
      {recoveryButtons(view, failure, { onRetry, isRetrying, onDismiss }, dismissIcon)}
    </Block>
  );
});
