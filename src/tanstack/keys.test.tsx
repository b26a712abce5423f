import { skipToken } from '@tanstack/react-query';
import { act, render, renderHook } from '@testing-library/react';
import { createContext, useContext } from 'react';
import { beforeEach, describe, expect, test } from 'vitest';
import { fetchJson, startBackend } from '../../tests/support/backend';
import { createQueryClient, tanstackVersions } from '../../tests/support/libraries';
import { expectShown, shown } from '../../tests/support/screen';
import { defaultKeyFn, QueryExtensionsProvider, s } from 'async-state-views/tanstack';
import { queryViewsOn, rows } from '../../tests/support/queryViews';

const backend = startBackend();

describe.each(tanstackVersions)('$name', (version) => {
  const { createQueryView, Get, Pages } = queryViewsOn(version);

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
});

test('skipToken disables a call, and a definition', () => {
  const { createQueryView, Get } = queryViewsOn(tanstackVersions[0]);
  const Skipped = createQueryView({ queryKey: ['skipped'], queryFn: skipToken });
  const { result } = renderHook(
    () => [Get.use(['/items'], { queryFn: skipToken }), Skipped.use()],
    {
      wrapper: createQueryClient().Provider,
    },
  );
  expect(result.current.map(({ fetchStatus }) => fetchStatus)).toEqual(['idle', 'idle']);
});
