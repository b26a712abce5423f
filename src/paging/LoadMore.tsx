'use client';

import { forwardRef, useContext } from 'react';
import { describeError } from '../errors/describeError.js';
import { readAnySource } from '../errors/readAnySource.js';
import { noticeWords } from '../provider/failureWords.js';
import { joinWords } from '../provider/joinWords.js';
import { ScopeContext } from '../switch/ViewScope.js';
import { createAction } from '../views/actions/createAction.js';
import { useRecovery } from '../views/actions/useRecovery.js';
import { useFailure } from '../views/useFailure.js';
import { useView } from '../views/useView.js';
import { ViewButton } from '../views/ViewButton.js';
import { KitLoadMore } from './KitLoadMore.js';
import type { AnyLoadMoreProps, LoadMoreProps } from './loadMoreProps.js';
import { elementProps, useLoadMore } from './useLoadMore.js';

/**
 * The end of a paged list: a button, then busy, then a failure with retry, then `end`.
 *
 * Use it right after the list, or right before it with `edge="start"`.
 */
export const LoadMore = forwardRef<HTMLElement, LoadMoreProps>(function LoadMore(props, ref) {
  const kit = useContext(ScopeContext)?.kit;
  const Drawn = kit && !kit.isBuiltIn ? KitLoadMore : BuiltInLoadMore;
  return <Drawn {...props} ref={ref} />;
});

const builtInReading = { readSource: readAnySource, describeError };

const BuiltInLoadMore = forwardRef<HTMLElement, LoadMoreProps>(
  function BuiltInLoadMore(given, ref) {
    const [props, view] = useView<AnyLoadMoreProps>('load-more', given, ref);
    const { Block, mount, translate } = view;
    const model = useLoadMore(props, builtInReading, mount.ref);
    const { offer, isBusy, hasFailed, press } = model;

    const failure = useFailure(view, model.error);
    const { lead, detail } = noticeWords('next-page', failure.described, translate, failure.wait);
    const recovery = useRecovery(view, failure, { onRetry: press, isRetrying: isBusy });
    // One button throughout, in the same place in the tree, so that it keeps the focus.
    const action = hasFailed
      ? recovery.action
      : offer && createAction(view, offer, press, { isBusy });

    return model.frame(
      // Without its button it is another element, so that the focus goes to the new rows.
      <Block key={`${!!action}`} {...view.root} {...elementProps(props)}>
        {hasFailed && (
          <span className={view.part('message')} dir="auto">
            {joinWords(lead, detail)}
          </span>
        )}
        {action && <ViewButton view={view} action={action} />}
        {model.ending}
      </Block>,
    );
  },
);
