'use client';

import { forwardRef } from 'react';
import { describeError } from '../errors/describeError.js';
import type { NoticeProps } from '../provider/viewProps.js';
import { Icon } from './Icon.js';
import { errorIcons } from './iconPaths.js';
import { space } from './ownText.js';
import { isWorthRetrying, RecoveryButtons } from './RecoveryButtons.js';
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
  const described = describeError(error, { isOffline: false });

  return (
    <Block {...view.root} data-reason={reason} {...domProps} ref={ref}>
      <span className={part('icon')}>
        <Icon path={errorIcons[reason === 'offline' ? 'offline' : 'unknown']} />
      </span>
      {space}
      <span className={part('message')}>
        {message ?? (
          <>
            <span>{translate(`notice.${reason}`)}</span>
            {space}
            {described.message && <bdi>{described.message}</bdi>}
          </>
        )}
      </span>
      {space}
      <RecoveryButtons
        view={view}
        onRetry={reason === 'partial' || isWorthRetrying(described.kind) ? onRetry : undefined}
        isRetrying={isRetrying}
        onDismiss={onDismiss}
      />
    </Block>
  );
});
