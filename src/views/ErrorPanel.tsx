'use client';

import { forwardRef } from 'react';
import type { ErrorPanelProps } from '../provider/viewProps.js';
import { inWidgets } from './actions/inWidgets.js';
import { failureAttributes, withoutFailureProps } from './failureProps.js';
import { useCompact } from './host/useCompact.js';
import { Icon } from './Icon.js';
import { errorIcons } from './iconPaths.js';
import { ownText } from '../dom/ownText.js';
import { PanelBody } from './PanelBody.js';
import { useErrorView } from './useErrorView.js';
import { useView } from './useView.js';
import { ViewButton } from './ViewButton.js';

/**
 * Says what went wrong and what to do next.
 *
 * Use it when a failure leaves nothing to show. Pass whatever was thrown: it finds the kind, and
 * keeps machine text out of the way. When there is content to keep, use `Notice`.
 */
export const ErrorPanel = forwardRef<HTMLElement, ErrorPanelProps>(function ErrorPanel(given, ref) {
  const [props, view] = useView('error', given, ref, 'ErrorPanel');
  const { Block, translate } = view;
  const failure = useErrorView(props);
  const { kind, title, description, action, dismiss } = failure;
  const {
    icon = <Icon path={errorIcons[kind]} />,
    actions,
    headingLevel,
    compact,
    ...domProps
  } = withoutFailureProps(props);
  const isCompact = useCompact(view, compact);
  const details = !view.isInline && failure.details;
  // A held button needs its reason beside it.
  const isFolded = isCompact && !action?.isHeld;
  // The stock line for being offline is not worth a control of its own.
  const isWorthOpening = kind !== 'offline' || props.description !== undefined;
  const foldedDescription = isFolded && isWorthOpening && description;
  const cross = dismiss && <ViewButton view={view} action={dismiss} />;
  const hasCorner = !isCompact && !view.isInline;
  const crossInRow = !hasCorner && cross;

  return (
    <Block
      {...view.root}
      {...failureAttributes(view, failure)}
      data-kind={kind}
      data-compact={isCompact}
      {...domProps}
    >
      <PanelBody
        view={view}
        icon={icon}
        title={title}
        description={!isFolded && description}
        headingLevel={headingLevel}
        actions={
          (action || crossInRow || actions) && (
            <>
              {action && <ViewButton view={view} action={action} />}
              {crossInRow}
              {ownText(actions)}
            </>
          )
        }
      />
      {hasCorner && cross}
      {(details || foldedDescription) && (
        <details className={view.part('details')}>
          <summary {...inWidgets}>{translate(isCompact ? 'more' : 'details')}</summary>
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
