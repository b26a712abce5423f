'use client';

import { forwardRef, useEffect, useState, type ReactNode } from 'react';
import type { Announcement } from '../announce/announceChange.js';
import { Announcer, type A11yMemory } from '../announce/Announcer.js';
import { restoreFocus } from '../focus/bookmarkFocus.js';
import { FocusBookmark } from '../focus/FocusBookmark.js';
import { useClientLayoutEffect } from '../dom/useClientLayoutEffect.js';
import { joinWords } from '../provider/joinWords.js';
import type { ViewProps } from '../provider/viewProps.js';
import type { Edge, SizedPages, TwoWayPages } from '../sources/readPager.js';
import { noticeWords } from '../provider/failureWords.js';
import { ownText } from '../dom/ownText.js';
import { createAction } from '../views/actions/createAction.js';
import { useRecovery } from '../views/actions/useRecovery.js';
import { useFailure } from '../views/useFailure.js';
import { useView } from '../views/useView.js';
import { ViewButton } from '../views/ViewButton.js';
import { KeepScroll } from './KeepScroll.js';
import { usePaging } from './usePaging.js';

interface CommonProps extends ViewProps<'message' | 'button'> {
  /**
   * Loads as it comes into view. After a failure it waits for a press.
   * @default false
   */
  auto?: boolean | undefined;
  /**
   * `start` loads earlier pages above the list, as in a chat, and keeps the list still.
   * @default 'end'
   */
  edge?: Edge | undefined;
  /** Shown once there are no more pages. */
  end?: ReactNode;
}

interface InfiniteQuery {
  /** An infinite query of TanStack Query, RTK Query or SWR. With `onLoadMore`, any result. */
  query: TwoWayPages | SizedPages;
  /** Whether there is another page. For SWR the default is that the last page has rows. */
  hasMore?: boolean | undefined;
  /** Asks for the page. Return its promise, if a failure reaches only that. */
  onLoadMore?: (() => unknown) | undefined;
}

interface OtherQuery {
  query: object;
  hasMore: boolean;
  onLoadMore: () => unknown;
}

export type LoadMoreProps = CommonProps & (InfiniteQuery | OtherQuery);

/**
 * The end of a paged list: a button, then busy, then a failure with retry, then `end`.
 *
 * Use it right after the list, or right before it with `edge="start"`.
 */
export const LoadMore = forwardRef<HTMLElement, LoadMoreProps>(function LoadMore(given, ref) {
  const [props, view] = useView<CommonProps & Omit<InfiniteQuery, 'query'> & { query: object }>(
    'load-more',
    given,
    ref,
  );
  const { Block, mount, translate } = view;
  const { query, hasMore, onLoadMore, auto, edge = 'end', end, ...domProps } = props;
  const paging = usePaging({ query, edge, hasMore, onLoadMore }, view.defaults);
  const { isBusy, load } = paging;

  const failure = useFailure(view, paging.error);
  const hasFailed = paging.error !== undefined && !failure.described.isCancelled;
  const words = (wait?: string) => noticeWords('next-page', failure.described, translate, wait);
  const { lead, detail } = words(failure.wait);

  const isWatching = auto && paging.hasMore && !isBusy && !hasFailed && !paging.isSpent;
  useEffect(() => {
    if (!isWatching || !globalThis.IntersectionObserver) return;
    const observer = new IntersectionObserver(
      (entries) => entries.at(-1)!.isIntersecting && load(),
      { rootMargin: '200px' },
    );
    observer.observe(mount.ref.current!);
    return () => observer.disconnect();
  });

  const [memory] = useState<A11yMemory>({ announcer: {}, focus: {} });
  const [isPressed, setIsPressed] = useState(false);
  if (isPressed && !isBusy) setIsPressed(false);
  function press(): void {
    setIsPressed(true);
    load();
  }

  // Pages that come by scrolling are not worth a word each.
  const announcement: Announcement = isBusy
    ? { status: 'loading', wait: isPressed ? 'announce.loading' : undefined }
    : {
        status: 'success',
        problem: hasFailed ? joinWords(lead, words().detail) : undefined,
        isDismissed: paging.isFailed || !paging.isReady,
      };

  // One button throughout, in the same place in the tree, so that it keeps the focus.
  const recovery = useRecovery(view, failure, { onRetry: press, isRetrying: isBusy });
  const action = hasFailed
    ? recovery.action
    : (paging.hasMore || isBusy) &&
      createAction(view, edge === 'start' ? 'loadEarlier' : 'loadMore', press, { isBusy });
  const button = action && <ViewButton view={view} action={action} />;
  const ending = !button && !hasFailed && !paging.isEmpty && ownText(end);

  // The last page takes the button away.
  const hasButton = !!button;
  useClientLayoutEffect(() => restoreFocus(memory.focus, true), [memory, hasButton]);

  return (
    <>
      {edge === 'start' && <KeepScroll start={mount.ref} isLoading={isBusy} />}
      {paging.isReady && (button || hasFailed || ending) && (
        <FocusBookmark key={`${hasButton}`} memory={memory.focus}>
          <Block {...view.root} data-edge={edge} {...domProps}>
            {hasFailed && (
              <span className={view.part('message')} dir="auto">
                {joinWords(lead, detail)}
              </span>
            )}
            {button}
            {ending}
          </Block>
        </FocusBookmark>
      )}
      <Announcer memory={memory} announcement={announcement} wording={view.defaults} />
    </>
  );
});
