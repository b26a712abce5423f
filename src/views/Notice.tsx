'use client';

import { forwardRef } from 'react';
import type { NoticeProps } from '../provider/viewProps.js';
import { kindFor, noticeWords } from './failureWords.js';
import { Icon } from './Icon.js';
import { errorIcons } from './iconPaths.js';
import { space } from './ownText.js';
import { recoveryButtons } from './recoveryButtons.js';
import { useFailure } from './useFailure.js';
import { useView } from './useView.js';

/**
 * One line about a failure, beside content that stays on screen.
 *
 * Use it when something failed and the content is still worth showing. Otherwise use `ErrorPanel`.
 */
export const Notice = forwardRef<HTMLElement, NoticeProps>(function Notice(given, ref) {
  const [props, view] = useView('notice', given, 'Notice');
  const { Block, part, translate } = view;
  const { reason = 'refresh', error, message, onRetry, isRetrying, onDismiss, ...domProps } = props;
  const failure = useFailure(view, error, kindFor(reason));
  const { lead, detail } = noticeWords(reason, failure.described, translate, failure.wait);

  return (
    <Block {...view.root} {...failure.attributes} data-reason={reason} {...domProps} ref={ref}>
      <span className={part('icon')}>
        <Icon path={errorIcons[reason === 'offline' ? 'offline' : 'unknown']} />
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
      {recoveryButtons(view, failure, { onRetry, isRetrying, onDismiss })}
    </Block>
  );
});
