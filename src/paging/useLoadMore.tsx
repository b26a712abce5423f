import {
  useContext,
  useEffect,
  useState,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import type { Speaker } from '../announce/announceChange.js';
import type { Announcement } from '../announce/announcement.js';
import { Announcer, notePage } from '../announce/Announcer.js';
import { ownText } from '../dom/ownText.js';
import { useClientLayoutEffect } from '../dom/useClientLayoutEffect.js';
import { describeWith } from '../errors/describeWith.js';
import { FocusGuard } from '../focus/FocusGuard.js';
import { FocusKeeper } from '../focus/FocusKeeper.js';
import type { FocusOwner } from '../focus/LostFocus.js';
import { DefaultsContext } from '../provider/DefaultsContext.js';
import { noticeWords } from '../provider/failureWords.js';
import { joinWords } from '../provider/joinWords.js';
import { createTranslate } from '../provider/messages.js';
import { wordsOf, type Kit } from '../switch/kit.js';
import { ScopeContext } from '../switch/ViewScope.js';
import { KeepScroll } from './KeepScroll.js';
import type { AnyLoadMoreProps } from './loadMoreProps.js';
import { usePaging } from './usePaging.js';

export interface LoadMoreModel {
  /** The key of the button's words, if there is a page to offer or one is coming. */
  offer: 'loadMore' | 'loadEarlier' | false;
  isBusy: boolean;
  hasFailed: boolean;
  error: unknown;
  /** The `end` prop, once it is time for it. */
  ending: ReactNode;
  press: () => void;
  /** Goes around what is drawn, and looks after the scroll, the focus and the announcements. */
  frame: (view: ReactNode) => ReactElement;
}

/** All that `LoadMore` does but the drawing. `root` is the element that is drawn. */
export function useLoadMore(
  { query, hasMore, onLoadMore, auto, edge = 'end', end }: AnyLoadMoreProps,
  kit: Pick<Kit, 'readSource' | 'describeError'>,
  root: RefObject<HTMLElement | null>,
): LoadMoreModel {
  const defaults = useContext(DefaultsContext) ?? {};
  const inside = useContext(ScopeContext);
  const paging = usePaging({ query, edge, hasMore, onLoadMore }, defaults, kit.readSource, inside);
  const { isBusy, error, load } = paging;

  const described =
    error === undefined
      ? undefined
      : describeWith([kit.describeError, defaults.describeError], error);
  const hasFailed = !!described && !described.isCancelled;
  const hasOffer = !hasFailed && (paging.hasMore || isBusy);

  const isWatching = auto && hasOffer && !isBusy && !paging.isSpent;
  useEffect(() => {
    if (!isWatching || !globalThis.IntersectionObserver) return;
    const observer = new IntersectionObserver(
      (entries) => entries.at(-1)!.isIntersecting && load(),
      { rootMargin: '200px' },
    );
    observer.observe(root.current!);
    return () => observer.disconnect();
  });

  const [self] = useState<Speaker & FocusOwner>({});
  useClientLayoutEffect(() => notePage(self, root.current));
  const [isPressed, setIsPressed] = useState(false);
  if (isPressed && !isBusy) setIsPressed(false);

  function announce(): Announcement {
    // Pages that come by scrolling are not worth a word each.
    if (isBusy) return { status: 'loading', wait: isPressed ? 'announce.loading' : undefined };
    const translate = createTranslate(defaults.messages, wordsOf(kit));
    const words = hasFailed && noticeWords('next-page', described, translate);
    return {
      status: 'success',
      problem: words ? joinWords(words.lead, words.detail) : undefined,
      isDismissed: paging.isFailed || !paging.isReady,
    };
  }

  const ending = !hasOffer && !hasFailed && !paging.isEmpty && ownText(end);
  const isShown = paging.isReady && (hasOffer || hasFailed || ending);

  return {
    offer: hasOffer && (edge === 'start' ? 'loadEarlier' : 'loadMore'),
    isBusy,
    hasFailed,
    error,
    ending,
    press() {
      setIsPressed(true);
      load();
    },
    frame: (view) => (
      <>
        {edge === 'start' && <KeepScroll start={root} isLoading={isBusy} />}
        <FocusGuard owner={self}>{isShown && view}</FocusGuard>
        <FocusKeeper owner={self} offers={hasFailed ? 'panel' : 'content'} />
        <Announcer speaker={self} announcement={announce()} wording={defaults} />
      </>
    ),
  };
}

/** What is left for the element, once the behaviour has taken its props. */
export function elementProps<Props extends Partial<AnyLoadMoreProps>>(props: Props): object {
  const { query: _query, hasMore: _has, onLoadMore: _on, auto: _auto, end: _end, ...rest } = props;
  const { edge = 'end', ...attributes } = rest;
  return { 'data-edge': edge, ...attributes };
}
