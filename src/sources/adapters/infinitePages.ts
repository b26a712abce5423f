// TanStack Query and RTK Query name the fields of an infinite query alike, one set for each direction.

export type Direction = 'Next' | 'Previous';

type Flag = `has${Direction}Page` | `isFetching${Direction}Page` | `isFetch${Direction}PageError`;

export type InfinitePages<Fetch> = Partial<
  Record<Flag, boolean> & Record<`fetch${Direction}Page` | 'refetch', Fetch>
>;

/** The direction in which a page is loading or has failed. */
export function findDirection(pages: InfinitePages<unknown>): Direction | undefined {
  return (['Next', 'Previous'] as const).find(
    (to) => pages[`isFetching${to}Page`] || pages[`isFetch${to}PageError`],
  );
}

export function isFetchingPage(pages: InfinitePages<unknown>, direction?: Direction): boolean {
  return !!direction && !!pages[`isFetching${direction}Page`];
}

/** `refetch` reloads the pages already held, and never asks for the one that failed. */
export function findRepeat<Fetch>(
  pages: InfinitePages<Fetch>,
  direction?: Direction,
): Fetch | undefined {
  return pages[direction ? (`fetch${direction}Page` as const) : 'refetch'];
}
