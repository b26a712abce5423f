'use client';

import { forwardRef } from 'react';
import type { ErrorPanelProps } from '../provider/viewProps.js';
import { panelWords } from '../provider/failureWords.js';
import { useCompact } from './host/useCompact.js';
import { Icon } from './Icon.js';
import { errorIcons } from './iconPaths.js';
import { ownText } from '../dom/ownText.js';
import { PanelBody } from './PanelBody.js';
import { recoveryButtons } from './recoveryButtons.js';
import { useFailure } from './useFailure.js';
import { useView } from './useView.js';

/**
 * Says what went wrong and what to do next.
 *
 * Use it when a failure leaves nothing to show. Pass whatever was thrown: it finds the kind, and
 * keeps machine text out of the way. When there is content to keep, use `Notice`.
 */
export const ErrorPanel = forwardRef<HTMLElement, ErrorPanelProps>(function ErrorPanel(given, ref) {
  const [{ error, kind, ...props }, view] = useView('error', given, ref, 'ErrorPanel');
  const { Block, translate } = view;
  const failure = useFailure(view, error, kind);
  const { described } = failure;
  const words = panelWords(described, translate, failure.wait);
  const {
    icon = <Icon path={errorIcons[described.kind]} />,
    title = words.title,
    description = words.description,
    showDetails = true,
    actions,
    headingLevel,
    onRetry,
    isRetrying,
    onDismiss,
    compact,
    ...domProps
  } = props;
  const isCompact = useCompact(view, compact);
  const details = showDetails && !view.isInline && described.details;
  const buttons = recoveryButtons(view, failure, { onRetry, isRetrying, onDismiss });
  // A held button needs its reason beside it.
  const foldedDescription = isCompact && !failure.wait && description;

  return (
    <Block
      {...view.root}
      {...failure.attributes}
      data-kind={described.kind}
      data-compact={isCompact}
      {...domProps}
    >
      <PanelBody
        view={view}
        icon={icon}
        title={title}
        description={!foldedDescription && description}
        headingLevel={headingLevel}
        actions={
          (buttons || actions) && (
            <>
              {buttons}
              {ownText(actions)}
            </>
          )
        }
      />
      {(details || foldedDescription) && (
        <details className={view.part('details')}>
          <summary>{translate(isCompact ? 'more' : 'details')}</summary>
          {foldedDescription && (
            <div className={view.part('description')} dir="auto">
              {foldedDescription}
            </div>
          )}
          {details && <samp dir="ltr">{details}</samp>}
        </details>
      )}
    </Block>
  );
});
