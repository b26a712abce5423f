import type { ReactNode } from 'react';
import type { ViewProps } from '../provider/viewProps.js';
import type { Edge, SizedPages, TwoWayPages } from '../sources/readPager.js';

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

/** The props as one object type, for the code that reads them. */
export type AnyLoadMoreProps = CommonProps & Omit<InfiniteQuery, 'query'> & { query: object };
