import { isEmptyData, isPlainObject } from './isEmptyData.js';

export type Edge = 'start' | 'end';

/** How to get another page at one edge of a list. */
export interface Pager {
  hasMore: boolean;
  /** Whether only asking can show that there is no more. */
  isGuess?: boolean;
  load: () => unknown;
}

/** An infinite query of TanStack Query or RTK Query. */
export interface TwoWayPages {
  fetchNextPage(options?: { cancelRefetch: boolean }): unknown;
  fetchPreviousPage(options?: { cancelRefetch: boolean }): unknown;
  hasNextPage?: boolean | undefined;
  hasPreviousPage?: boolean | undefined;
}

/** `useSWRInfinite`. */
export interface SizedPages {
  size?: number;
  setSize(size: number): unknown;
}

export function readPager(result: object, data: unknown, edge: Edge): Pager | undefined {
  if ('fetchNextPage' in result) {
    const pages = result as TwoWayPages;
    // The other edge may have asked in the same frame.
    const options = { cancelRefetch: false };
    return edge === 'start'
      ? { hasMore: !!pages.hasPreviousPage, load: () => pages.fetchPreviousPage(options) }
      : { hasMore: !!pages.hasNextPage, load: () => pages.fetchNextPage(options) };
  }
  if ('setSize' in result) {
    const pages = Array.isArray(data) ? data : [];
    const sized = result as SizedPages;
    // After a failure `size` counts the page that is missing, and flattened data counts rows.
    const load = () => sized.setSize(Math.min(pages.length, sized.size ?? Infinity) + 1);
    return { hasMore: hasRows(pages.at(-1)), load, isGuess: true };
  }
}

/** A page is a list, or an envelope around one. */
function hasRows(page: unknown): boolean {
  const lists = isPlainObject(page) ? Object.values(page).filter(Array.isArray) : [];
  return !(lists.length > 0 ? lists : [page]).every(isEmptyData);
}
