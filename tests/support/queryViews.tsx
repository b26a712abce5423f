import * as entry from 'async-state-views/tanstack';
import { createQueryViews } from 'async-state-views/tanstack/factory';
import * as tanstack4 from 'tanstack-query-4';
import { vi } from 'vitest';
import { fetchJson } from './backend';
import { rowsOf } from './libraries';

// The entry as an app gets it when its `@tanstack/react-query` is version 4.
vi.doMock('@tanstack/react-query', () => tanstack4);
const entryOnVersion4 = await import('../../src/tanstack/queryViews.js?version4');
vi.doUnmock('@tanstack/react-query');

export const rows = (data) => <output>{rowsOf(data)}</output>;

/** The package's exports for one major version, and two endpoints defined with them. */
export function queryViewsOn(version) {
  const views = { 5: entry, 4: entryOnVersion4 }[version.major] ?? createQueryViews(version.module);
  const Get = views.createQueryView({
    queryFn: ({ queryKey: [path, search] }) =>
      fetchJson(search ? `${path}?${new URLSearchParams(search)}` : path),
  });
  const Pages = views.createInfiniteQueryView({
    queryKey: ['pages'],
    queryFn: ({ pageParam, signal }) => fetchJson(`/items?page=${pageParam}`, { signal }),
    initialPageParam: 1,
    getNextPageParam: (_page, pages) => pages.length + 1,
  });

  return { ...views, Get, Pages };
}
