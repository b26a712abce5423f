'use client';

import { forwardRef } from 'react';
import type { NoticeProps } from '../provider/viewProps.js';
import { joinWords } from '../provider/joinWords.js';
import { failureAttributes, withoutFailureProps } from './failureProps.js';
import { aboveContent, afterContent } from './host/corners.js';
import { needsFloat } from './host/needsFloat.js';
import { inFlow } from './host/spots.js';
import { useCompact } from './host/useCompact.js';
import { usePlacement } from './host/usePlacement.js';
import { Icon } from './Icon.js';
import { errorIcons, warningIcon } from './iconPaths.js';
import { space } from '../dom/ownText.js';
import { useErrorView } from './useErrorView.js';
import { useView } from './useView.js';
import { ViewButton } from './ViewButton.js';

/**
 * One line about a failure, beside content that stays on screen.
 *
 * Use it when something failed and the content is still worth showing. Otherwise use `ErrorPanel`.
 */
export const Notice = forwardRef<HTMLElement, NoticeProps>(function Notice(given, ref) {
  const [props, view] = useView('notice', given, ref, 'Notice');
  const { Block, part } = view;
  const { reason = 'refresh' } = props;
  const failure = useErrorView({ ...props, reason });
  const { title, description, action, dismiss } = failure;
  const { compact, ...domProps } = withoutFailureProps(props);

  const isAfterContent = reason === 'mutation' || reason === 'next-page';
  const floats = useCompact(view, compact, needsFloat);
  const corner = isAfterContent ? afterContent : aboveContent;
  const spot = !view.isInline && (floats ? corner : inFlow);
  const placement = usePlacement(view.mount, spot, !!floats);
  const icon = isAfterContent
    ? errorIcons.unknown
    : reason === 'offline'
      ? errorIcons.offline
      : warningIcon;

  return (
    <Block
      {...view.root}
      {...failureAttributes(view, failure)}
      style={{ ...placement, ...view.root.style }}
      data-reason={reason}
      data-compact={floats}
      // A floating notice may show only its icon and its buttons.
      title={
        floats && typeof title === 'string' ? joinWords(title, description as string) : undefined
      }
      {...domProps}
    >
      <span className={part('icon')}>
        <Icon path={icon} />
      </span>
      {space}
      <span className={part('message')}>
        {props.message ?? (
          <>
            <span>{title}</span>
            {space}
            {description && <bdi>{description}</bdi>}
          </>
        )}
      </span>
      {space}
      {action && <ViewButton view={view} action={action} />}
      {dismiss && <ViewButton view={view} action={dismiss} />}
    </Block>
  );
});
