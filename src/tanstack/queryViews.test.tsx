import { act, render, renderHook, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import * as entry from 'async-state-views/tanstack';
import { createQueryViews } from 'async-state-views/tanstack/factory';
import { createContext, useContext } from 'react';
import * as tanstack4 from 'tanstack-query-4';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { fetchJson, startBackend } from '../../tests/support/backend';
import { allowConsole } from '../../tests/support/failOnConsole';
import { createQueryClient, rowsOf, tanstackVersions } from '../../tests/support/libraries';
import { expectBusy, expectShown, retryButton, shown, until } from '../../tests/support/screen';

const { QueryExtensionsProvider, defaultKeyFn, s } = entry;
const backend = startBackend();
const rows = (data) => <output>{rowsOf(data)}</output>;

// The entry as an app gets it when its `@tanstack/react-query` is version 4.
vi.doMock('@tanstack/react-query', () => tanstack4);
const entryOnVersion4 = await import('./queryViews.js?version4');
vi.doUnmock('@tanstack/react-query');

describe.each(tanstackVersions)('$name', (version) => {
  const { createQueryView, createInfiniteQueryView, QueryBoundary } =
    { 5: entry, 4: entryOnVersion4 }[version.major] ?? createQueryViews(version.module);

  const Get = createQueryView({
    queryFn: ({ queryKey: [path, search] }) =>
      fetchJson(search ? `${path}?${new URLSearchParams(search)}` : path),
  });
  const Pages = createInfiniteQueryView({
    queryKey: ['pages'],
    queryFn: ({ pageParam, signal }) => fetchJson(`/items?page=${pageParam}`, { signal }),
    initialPageParam: 1,
    getNextPageParam: (_page, pages) => pages.length + 1,
  });

  let client;
  let wrapper;
  beforeEach(() => void ({ client, Provider: wrapper } = createQueryClient(version)));
  const cachedKeys = () =>
    client
      .getQueryCache()
      .getAll()
      .map(({ queryKey }) => queryKey);

  test('component and hook share one cache entry and one request, each with its own select', async () => {
    function Count() {
      return (
        <output>{Get.use(['/items', { page: 1 }], { select: (all) => all.length }).data}</output>
      );
    }
    render(
      <>
        <Get path="/items" variables={{ page: 1 }} select={(all) => all.slice(1)} minDuration={0}>
          {rows}
        </Get>
        <Get variables={['/items', { page: 1 }]} minDuration={0}>
          {rows}
        </Get>
        <Get path="/items" body={{ page: 1 }} minDuration={0}>
          {rows}
        </Get>
        <Count />
      </>,
      { wrapper },
    );
    await backend.succeed(['ant', 'bee']);
    await expectShown('bee + ant,bee + ant,bee + 2');
    expect(backend.requests).toHaveLength(1);
    expect(cachedKeys()).toEqual([['/items', { page: 1 }]]);
  });

  test('falsy variables keep their places, the same from component and hook', () => {
    const variables = ['u', 0, '', false, 'x'];
    render(<Get variables={variables} enabled={false} />, { wrapper });
    renderHook(() => Get.use(variables, { enabled: false }), { wrapper });
    render(<Get path="" body={0} enabled={false} />, { wrapper });
    render(<Get path="/a" enabled={false} />, { wrapper });
    renderHook(() => Get.use(['/a'], { enabled: false }), { wrapper });
    expect(cachedKeys()).toEqual([variables, ['', 0], ['/a']]);
  });

  test('the key is there for prefetching and invalidating, behind its prefix', async () => {
    const Item = createQueryView({
      queryKey: ['item'],
      queryFn: ({ variables: [id] }) => fetchJson(`/items?id=${id}`),
      staleTime: Infinity,
    });
    expect(Item.key([7])).toEqual(['item', 7]);

    const prefetch = client.prefetchQuery(Item.options([7]));
    const request = await backend.next();
    expect(request.params).toEqual({ id: '7' });
    request.succeed(['ant']);
    await prefetch;

    render(<Item variables={[7]}>{rows}</Item>, { wrapper });
    expect(shown()).toBe('ant');
    act(() => void client.invalidateQueries({ queryKey: Item.key() }));
    await backend.succeed(['bee']);
    await expectShown('bee');
  });

  test("an undefined prop keeps the client's default", async () => {
    render(<Get path="/items" retry={undefined} />, { wrapper });
    await backend.fail();
    await expectShown('error');
    expect(backend.requests).toHaveLength(1);
  });

  test('extensions come from an object, or from a hook that runs where the component is', () => {
    const Route = createContext('outer');
    const useExtensions = () => ({ params: { id: useContext(Route) } });
    render(
      <>
        <QueryExtensionsProvider extensions={{ params: { id: 'a/b' } }}>
          <Get path={s`/users/${'id'}`} enabled={false} />
        </QueryExtensionsProvider>
        <QueryExtensionsProvider extensions={useExtensions}>
          <Route.Provider value="inner">
            <Get variables={({ params }) => ['/teams', params]} enabled={false} />
          </Route.Provider>
        </QueryExtensionsProvider>
      </>,
      { wrapper },
    );
    expect(cachedKeys()).toEqual([['/users/a%2Fb'], ['/teams', { id: 'inner' }]]);
  });

  test('a custom key function changes the key, and not the variables or the prefix', async () => {
    const Scoped = createQueryView(
      { queryKey: ['scoped'], queryFn: ({ variables }) => [JSON.stringify(variables)] },
      (variables, extensions) => [...defaultKeyFn(variables, extensions), extensions.tenant],
    );
    render(
      <QueryExtensionsProvider extensions={{ tenant: 'acme' }}>
        <QueryExtensionsProvider extensions={() => ({ params: { id: 1 } })}>
          <Scoped path={s`/${'id'}`} minDuration={0}>
            {rows}
          </Scoped>
        </QueryExtensionsProvider>
      </QueryExtensionsProvider>,
      { wrapper },
    );
    await expectShown('["/1"]');
    expect(cachedKeys()).toEqual([['scoped', '/1', 'acme']]);
    expect(Scoped.key()).toEqual(['scoped']);
  });

  test('definitions with no key and no variables have a cache entry each', async () => {
    const [Ants, Bees] = ['ant', 'bee'].map((row) => createQueryView({ queryFn: () => [row] }));
    render(
      <>
        <Ants minDuration={0}>{rows}</Ants>
        <Bees minDuration={0}>{rows}</Bees>
      </>,
      { wrapper },
    );
    await expectShown('ant + bee');
    expect(client.getQueryData(Bees.key())).toEqual(['bee']);
  });

  test('a path that is not known yet keeps its place', () => {
    render(<Get path={undefined} variables={{ page: 1 }} enabled={false} />, { wrapper });
    expect(cachedKeys()).toEqual([[undefined, { page: 1 }]]);
  });

  test('a paging option may be a prop', async () => {
    render(<Pages initialPageParam={5} />, { wrapper });
    expect((await backend.next()).params).toEqual({ page: '5' });
  });

  test('misuse names its cause', () => {
    expect(() => render(<Get path={s`/users/${'id!0'}`} />, { wrapper })).toThrow(
      '<QueryExtensionsProvider>',
    );
    expect(() => render(<Get variables={{ page: 1 }} />, { wrapper })).toThrow('must be an array');
  });

  test('hasLoading={false} calls the children at once, and keeps them when the data comes', async () => {
    render(
      <Get path="/items" hasLoading={false} isEmpty={(all) => all.length === 0}>
        {(data, query) => (
          <>
            <input />
            <output>{data ?? `fetching: ${query.isFetching}`}</output>
          </>
        )}
      </Get>,
      { wrapper },
    );
    expect(shown()).toBe('fetching: true');
    const input = screen.getByRole('textbox');
    await backend.succeed(['ant']);
    await expectShown('ant');
    expect(screen.getByRole('textbox')).toBe(input);
  });

  test('hasLoading={false} still shows a failure, and keeps the panel through a retry', async () => {
    render(<Get path="/items" hasLoading={false} />, { wrapper });
    await backend.fail();
    await expectShown('error');
    await userEvent.click(retryButton());
    await backend.next();
    await expectBusy(true);
  });

  test("an infinite query's failed first page shows the panel; a later one keeps the pages", async () => {
    const children = vi.fn((data, query) => (
      <button onClick={() => query.fetchNextPage()} disabled={query.isFetching}>
        {rows(data)}
      </button>
    ));
    render(<Pages minDuration={0}>{children}</Pages>, { wrapper });
    await backend.fail();
    await expectShown('error');
    expect(children).not.toHaveBeenCalled();

    await userEvent.click(retryButton());
    await backend.succeed(['ant']);
    await userEvent.click(await screen.findByText('ant'));
    await until(() => screen.getByRole('button').disabled);
    await backend.fail();
    await expectShown('ant + notice');

    await userEvent.click(retryButton());
    await backend.succeed(['bee']);
    await expectShown('ant,bee');
    expect(
      backend.requests.filter(({ signal }) => !signal.aborted).map(({ params }) => params.page),
    ).toEqual(['1', '1', '2', '2']);
  });

  test('throwOnError goes to the boundary, where retry refetches and resetKeys clear', async () => {
    allowConsole(/HTTP 500/);
    const app = (path) => (
      <QueryBoundary
        resetKeys={[path]}
        error={({ retry }) => (
          <button onClick={retry}>
            <output>caught</output>
          </button>
        )}
      >
        <Get path={path} throwOnError minDuration={0}>
          {rows}
        </Get>
      </QueryBoundary>
    );
    const { rerender } = render(app('/a'), { wrapper });
    await backend.fail();
    await userEvent.click(await screen.findByText('caught'));
    const retry = await backend.next();
    await expectShown('loader');
    retry.fail();
    await expectShown('caught');

    rerender(app('/b'));
    await backend.succeed(['bee']);
    await expectShown('bee');
  });

  test('retry in the boundary sends a new request for a failed suspense query', async () => {
    allowConsole(/HTTP 500/);
    const useSuspending = version.module[version.major === 5 ? 'useSuspenseQuery' : 'useQuery'];
    function Items() {
      return rows(
        useSuspending({ ...Get.options(['/items']), suspense: true, staleTime: Infinity }).data,
      );
    }
    await act(async () =>
      render(
        <QueryBoundary>
          <Items />
        </QueryBoundary>,
        { wrapper },
      ),
    );
    expect(shown()).toBe('loader');
    await backend.fail();
    await expectShown('error');

    await userEvent.click(retryButton());
    const failingRetry = await backend.next();
    await expectBusy(true);
    failingRetry.fail();
    await expectBusy(false);
    expect(retryButton()).toHaveFocus();

    await userEvent.click(retryButton());
    await backend.succeed(['ant']);
    await expectShown('ant');
    expect(backend.requests).toHaveLength(3);
  });
});
