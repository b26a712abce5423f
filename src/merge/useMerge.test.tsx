import { useQuery } from '@tanstack/react-query';
import { renderHook, waitFor } from '@testing-library/react';
import { By, useMerge } from 'async-state-views';
import { expect, test, vi } from 'vitest';
import { fetchJson, startBackend } from '../../tests/support/backend';
import { createQueryClient, libraries } from '../../tests/support/libraries';

const backend = startBackend();

test('returns the results and their merged fields, tuples included', () => {
  const results = {
    a: { loading: false, ready: true, data: null },
    b: [() => {}, { loading: true, ready: true, data: 0 }],
    c: [{ loading: false, ready: false, data: 5 }, () => {}],
  };
  const { result } = renderHook(() =>
    useMerge(results)({
      loading: By.Truthy,
      ready: By.Every,
      data: By.First,
      error: By.Error,
      other: (all) => all.length,
    }),
  );
  expect(result.current).toEqual({
    ...results,
    merged: { loading: true, ready: false, data: 0, error: null, other: 3 },
  });
});

test('By.Error drops no error, whatever its type', () => {
  const plain = { status: 500 };
  expect(By.Error([undefined, 'no', null])).toBe('no');
  const several = By.Error(['no', undefined, plain]);
  expect(several).toBeInstanceOf(AggregateError);
  expect(several.errors).toEqual(['no', plain]);
});

test('a dependent hook sees data that the first had at mount, in the first commit', async () => {
  const { client, Provider } = createQueryClient();
  client.setQueryData(['user'], { teams: [{ id: 'red' }] });

  function useTeam() {
    return useMerge(function useQueries(last, get) {
      const id = get(last, 'user.data.teams[0].id');
      return {
        user: useQuery({
          queryKey: ['user'],
          queryFn: () => fetchJson('/user'),
          staleTime: Infinity,
        }),
        team: useQuery({
          queryKey: ['team', id],
          queryFn: () => fetchJson(`/team?id=${id}`),
          enabled: !!id,
        }),
      };
    })({ isLoading: By.Truthy });
  }
  const { result } = renderHook(useTeam, { wrapper: Provider });
  expect(result.current.merged.isLoading).toBe(true);

  const request = await backend.next();
  expect(request.params).toEqual({ id: 'red' });
  request.succeed({ name: 'Red' });
  await waitFor(() => expect(result.current.team.data).toEqual({ name: 'Red' }));
});

test.each(libraries)('$name: a dependent hook starts when the first has data', async (library) => {
  const client = library.create();
  function useBoth() {
    return useMerge((last, get) => {
      const data = get(last, 'first.data') ?? get(last, 'first[0].data');
      const id = (data?.items ?? data)?.[0];
      return { first: client.useItems('a'), second: client.useItems(id, { enabled: !!id }) };
    })({});
  }
  renderHook(useBoth, { wrapper: client.Provider });
  await backend.succeed(['ant']);
  expect((await backend.next()).params).toEqual({ key: 'ant' });
});

test('results that are built anew on each render cause no loop', () => {
  const rendered = vi.fn();
  function useFresh() {
    const data = { id: 1, at: new Date(0), tags: new Set(['a']), open() {} };
    data.self = data;
    return Object.freeze({ data, error: new Error('no'), refetch() {} });
  }
  const { result } = renderHook(
    () => {
      rendered();
      return useMerge((last, get) => ({
        first: useFresh(),
        second: {
          seen: [
            last.first?.data.id,
            last.first?.refetch,
            last.first?.error,
            get(last, 'a.b', 'none'),
          ],
        },
      }))({});
    },
    { reactStrictMode: false },
  );
  expect(result.current.second.seen).toEqual([1, expect.any(Function), new Error('no'), 'none']);
  expect(rendered).toHaveBeenCalledTimes(2);
});

test('what is read from the last results is the value itself, so it is a stable dependency', () => {
  const filters = new URLSearchParams('id=7');
  const { result } = renderHook(() =>
    useMerge((last, get) => ({
      first: [filters, () => {}],
      seen: [last.first?.[0], get(last, 'first[0]')],
    }))({}),
  );
  expect(result.current.seen[0]).toBe(filters);
  expect(result.current.seen[1]).toBe(filters);
});
