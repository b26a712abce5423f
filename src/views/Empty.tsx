'use client';

import { forwardRef } from 'react';
import type { EmptyProps } from '../provider/viewProps.js';
import { useCompact } from './host/useCompact.js';
import { Icon } from './Icon.js';
import { emptyIcons } from './iconPaths.js';
import { PanelBody } from './PanelBody.js';
import { useView } from './useView.js';

/**
 * Says that there is nothing to show, and why.
 *
 * Use it when a request succeeded and there is nothing in it: `first-use` before anything was
 * made, `no-results` after a search, `done` for a cleared queue. Never use it for a failure.
 */
export const Empty = forwardRef<HTMLElement, EmptyProps>(function Empty(given, ref) {
  const [props, view] = useView('empty', given, ref, 'Empty');
  const { Block, translate } = view;
  const {
    kind = 'first-use',
    illustration,
    icon = !illustration && <Icon path={emptyIcons[kind]} />,
    title = translate(`empty.${kind}.title`),
    // The stock line was written for the stock title, and may not fit another.
    description = props.title === undefined && translate(`empty.${kind}.description`),
    actions,
    headingLevel,
    compact,
    ...domProps
  } = props;
  const isCompact = useCompact(view, compact);

  return (
    <Block {...view.root} data-kind={kind} data-compact={isCompact} {...domProps}>
      {illustration && <Block className={view.part('illustration')}>{illustration}</Block>}
      <PanelBody
        view={view}
        icon={icon}
        title={title}
        description={description}
        headingLevel={headingLevel}
        actions={actions}
      />
    </Block>
  );
});
