// The rule for other hooks, on hooks that it was not written around.
import { configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit';
import { useQueries } from '@tanstack/react-query';
import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { httpLink } from '@trpc/client';
import { createTRPCReact } from '@trpc/react-query';
import { useRequest } from 'ahooks';
import { AsyncView, ErrorPanel } from 'async-state-views';
import { makeUseAxios } from 'axios-hooks';
import { atom, useAtomValue } from 'jotai';
import { loadable } from 'jotai/utils';
import { useEffect } from 'react';
import * as asyncHook from 'react-async-hook';
import { Provider, useSelector } from 'react-redux';
import {
  createMemoryRouter,
  RouterProvider,
  useFetcher,
  useRevalidator,
  useRouteError,
} from 'react-router';
import { useAsync, useAsyncFn, useAsyncRetry } from 'react-use';
import useSWR from 'swr';
import { describe, expect, test } from 'vitest';
import { fetchJson, origin, startBackend } from '../support/backend';
import { allowConsole } from '../support/failOnConsole';
import { createQueryClient, named } from '../support/libraries';
import { mount } from '../support/mount';
import { expectShown, retryButton, shown, until } from '../support/screen';

const backend = startBackend();
const getItems = (key = 'a') => fetchJson(`/items?key=${key}`);
const ignore = () => {};
const useAxios = makeUseAxios({ cache: false });

/** StrictMode makes most of these hooks ask twice, so each open request gets the answer. */
async function answerAll(answer, expected) {
  await backend.next();
  await until(() => {
    backend.requests.forEach(answer);
    return shown() === expected;
  });
}

function reduxSlice() {
  const load = createAsyncThunk('load', () => getItems());
  const { reducer } = createSlice({
    name: 'items',
    initialState: { items: [], status: 'idle', error: null },
    extraReducers: (builder) =>
      builder
        .addCase(load.pending, (state) => ({ ...state, status: 'loading' }))
        .addCase(load.fulfilled, (_state, { payload }) => ({
          items: payload,
          status: 'succeeded',
          error: null,
        }))
        .addCase(load.rejected, (state, { error }) => ({
          ...state,
          status: 'failed',
          error: error.message,
        })),
  });
  const store = configureStore({
    reducer: { items: reducer },
    middleware: (defaults) => defaults({ immutableCheck: false, serializableCheck: false }),
  });
  return {
    Provider: ({ children }) => <Provider store={store}>{children}</Provider>,
    useItems: function useSlice() {
      useEffect(() => void store.dispatch(load()), []);
      return useSelector(({ items }) => items);
    },
  };
}

function trpc() {
  const api = createTRPCReact();
  const { client: queryClient, Provider: Cache } = createQueryClient();
  // The backend answers with rows, which tRPC wants in its envelope.
  const fetch = async () => Response.json({ result: { data: await getItems() } });
  const client = api.createClient({ links: [httpLink({ url: origin, fetch })] });
  return {
    Provider: ({ children }) => (
      <api.Provider client={client} queryClient={queryClient}>
        <Cache>{children}</Cache>
      </api.Provider>
    ),
    useItems: () => api.items.useQuery(),
  };
}

function jotai() {
  allowConsole(/loadable is deprecated/);
  const items = loadable(atom(() => getItems()));
  return { useItems: () => useAtomValue(items) };
}

function useSwrGuide() {
  const { data, error, isLoading } = useSWR('a', getItems);
  return { user: data, isLoading, isError: error };
}

const hooks = [
  { name: "react-use's useAsync", create: () => ({ useItems: () => useAsync(getItems) }) },
  {
    name: "react-use's useAsyncRetry",
    canRetry: true,
    create: () => ({ useItems: () => useAsyncRetry(getItems) }),
  },
  {
    name: 'ahooks',
    canRetry: true,
    create: () => ({ useItems: () => useRequest(getItems, { onError: ignore }) }),
  },
  {
    name: 'axios-hooks',
    canRetry: true,
    create: () => ({ useItems: () => useAxios(`${origin}/items`) }),
  },
  {
    name: 'react-async-hook',
    create: () => ({ useItems: () => asyncHook.useAsync(getItems, []) }),
  },
  { name: "jotai's loadable", create: jotai },
  { name: 'tRPC', canRetry: true, create: trpc },
  { name: 'a Redux slice', create: reduxSlice },
  {
    name: "the wrapper in SWR's guide",
    create: () => ({ ...named('SWR').create(), useItems: useSwrGuide }),
  },
];

describe.each(hooks)('$name', (library) => {
  async function start() {
    mount(library, (client) => client.useItems());
    await expectShown('loader');
  }

  test.each([
    [['ant'], 'ant'],
    [[], 'empty'],
  ])('an answer of %j shows %s', async (rows, expected) => {
    await start();
    await answerAll((request) => request.succeed(rows), expected);
    expect(shown()).toBe(expected);
  });

  test('a failure shows the panel, with a retry that works or with none', async () => {
    await start();
    await answerAll((request) => request.fail(), 'error');
    expect(!!screen.queryByRole('button')).toBe(!!library.canRetry);
    if (!library.canRetry) return;

    await userEvent.click(retryButton());
    await answerAll((request) => request.succeed(['ant']), 'ant');
  });
});

const plain = { create: () => ({}) };

test.each([
  [
    'axios-hooks',
    (_client, { id = 'a' }) => useAxios(`${origin}/items?key=${id}`),
    ({ setProps }) => setProps({ id: 'b' }),
  ],
  [
    'ahooks',
    () => useRequest(getItems, { onError: ignore }),
    ({ latest }) => act(() => latest.result.run('b')),
  ],
  [
    'ahooks with its rows filtered',
    () => {
      const result = useRequest(getItems, { onError: ignore });
      return { ...result, data: result.data?.filter(Boolean) };
    },
    ({ latest }) => act(() => latest.result.run('b')),
  ],
])(
  "%s: another id that fails shows the panel, not the last id's record",
  async (_name, useItems, goOn) => {
    const mounted = mount(plain, useItems);
    await answerAll((request) => request.succeed(['ant']), 'ant');
    goOn(mounted);
    await answerAll((request) => request.fail(), 'error');

    await userEvent.click(retryButton());
    expect(shown()).toBe('error');
    await answerAll((request) => request.succeed(['bee']), 'bee');
  },
);

test.each([
  ['axios-hooks', () => useAxios(`${origin}/items`), ([, refetch]) => refetch().catch(ignore)],
  ['ahooks', () => useRequest(getItems, { onError: ignore }), ({ refresh }) => refresh()],
])('%s: a failed refresh keeps the content', async (_name, useItems, refresh) => {
  const { latest } = mount(plain, useItems);
  await answerAll((request) => request.succeed(['ant']), 'ant');
  act(() => void refresh(latest.result));
  await answerAll((request) => request.fail(), 'notice + ant');
  expect(retryButton()).toBeVisible();
});

test.each([
  ["react-use's useAsyncFn", () => useAsyncFn(getItems)],
  [
    'a manual axios-hooks request',
    () => useAxios({ url: `${origin}/items`, method: 'POST' }, { manual: true }),
  ],
])('%s is started by hand, so retry never calls it', async (_name, useItems) => {
  const { latest } = mount(plain, useItems);
  expect(shown()).toBe('nothing');
  act(() => void latest.result[1]().catch(ignore));
  await answerAll((request) => request.fail(), 'error');
  expect(screen.queryByRole('button')).toBeNull();
});

test("React Router's useFetcher is idle, then loads", async () => {
  function Page() {
    const fetcher = useFetcher();
    return (
      <>
        <button onClick={() => fetcher.load('/items')} />
        <AsyncView query={fetcher} minDuration={0}>
          {(rows) => <output>{rows}</output>}
        </AsyncView>
      </>
    );
  }
  const routes = [
    { path: '/', Component: Page },
    { path: '/items', loader: () => getItems() },
  ];
  render(<RouterProvider router={createMemoryRouter(routes)} />);
  expect(shown()).toBe('nothing');
  await userEvent.click(screen.getByRole('button'));
  await expectShown('loader');
  await backend.succeed(['ant']);
  await expectShown('ant');
});

test.each([
  [(request) => request.succeed(['bee']), 'ant,bee'],
  [(request) => request.fail(), 'error'],
])('useQueries with combine never hands over a gap', async (answerSecond, expected) => {
  const { latest } = mount(named('TanStack Query 5'), () =>
    useQueries({
      queries: ['a', 'b'].map((key) => ({ queryKey: [key], queryFn: () => getItems(key) })),
      combine: (all) => ({
        data: all.map(({ data }) => data),
        pending: all.some(({ isPending }) => isPending),
      }),
    }),
  );
  await backend.succeed(['ant']);
  await until(() => latest.result.data[0]);
  expect(shown()).toBe('loader');
  answerSecond(await backend.next());
  await expectShown(expected);
});

test("React Router: revalidating is a retry that works for a loader's error", async () => {
  function ErrorBoundary() {
    const { revalidate, state } = useRevalidator();
    return (
      <ErrorPanel error={useRouteError()} onRetry={revalidate} isRetrying={state === 'loading'} />
    );
  }
  const route = {
    path: '/',
    loader: () => getItems(),
    element: <output>page</output>,
    hydrateFallbackElement: <i />,
    ErrorBoundary,
  };
  render(<RouterProvider router={createMemoryRouter([route])} />);
  await backend.fail();
  await expectShown('error');
  await userEvent.click(retryButton());
  await backend.succeed([]);
  await expectShown('page');
});

test('ahooks: another request after an empty answer is a wait, not Empty', async () => {
  const { latest } = mount(plain, () => useRequest(getItems));
  await answerAll((request) => request.succeed([]), 'empty');
  act(() => latest.result.run('b'));
  expect(shown()).toBe('loader');
});
