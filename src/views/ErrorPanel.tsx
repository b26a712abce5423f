'use client';

import { forwardRef } from 'react';
import { describeError } from '../errors/describeError.js';
import { useIsOffline } from './useIsOffline.js';
import type { ErrorPanelProps } from '../provider/viewProps.js';
import { Icon } from './Icon.js';
import { errorIcons } from './iconPaths.js';
import { ownText } from './ownText.js';
import { PanelBody } from './PanelBody.js';
import { isWorthRetrying, RecoveryButtons } from './RecoveryButtons.js';
import { useView } from './useView.js';

/**
 * Says what went wrong and what to do next.
 *
 * Use it when a failure leaves nothing to show. Pass whatever was thrown: it finds the kind, and
 * keeps machine text out of the way. When there is content to keep, use `Notice`.
 */
export const ErrorPanel = forwardRef<HTMLElement, ErrorPanelProps>(function ErrorPanel(given, ref) {
  const [{ error, ...props }, view] = useView('error', given, 'ErrorPanel');
  const { Block, translate } = view;
  const described = describeError(error, { isOffline: useIsOffline() });
  const {
    kind = described.kind,
    icon = <Icon path={errorIcons[kind]} />,
    title = translate(`error.${kind}.title`),
    description = described.message ?? translate(`error.${kind}.description`),
    showDetails = true,
    actions,
    headingLevel,
    onRetry,
    isRetrying,
    onDismiss,
    ...domProps
  } = props;
  const retry = isWorthRetrying(kind) ? onRetry : undefined;

  return (
    <Block {...view.root} data-kind={kind} {...domProps} ref={ref}>
      <PanelBody
        view={view}
        icon={icon}
        title={title}
        description={description}
        headingLevel={headingLevel}
        actions={
          (retry || onDismiss || actions) && (
            <>
              <RecoveryButtons
                view={view}
                onRetry={retry}
                isRetrying={isRetrying}
                onDismiss={onDismiss}
              />
              {ownText(actions)}
            </>
          )
        }
      />
      {showDetails && described.details && !view.isInline && (
        <details className={view.part('details')}>
          <summary>{translate('details')}</summary>
          <samp dir="ltr">{described.details}</samp>
        </details>
      )}
    </Block>
  );
});
