// Each data library's real hooks behind one interface. `create()` gives a fresh cache.
import * as apollo4 from '@apollo/client';
import * as apollo4React from '@apollo/client/react';
import { configureStore } from '@reduxjs/toolkit';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import * as tanstack5 from '@tanstack/react-query';
import * as apollo3 from 'apollo-client-3';
import { useCallback, useEffect, useState } from 'react';
import * as reactQuery3 from 'react-query';
import { Provider as ReduxProvider } from 'react-redux';
import useSWR, { SWRConfig, useSWRConfig } from 'swr';
import useSWRInfinite from 'swr/infinite';
import useSWRMutation from 'swr/mutation';
import * as tanstack4 from 'tanstack-query-4';
import * as urql from 'urql';
import { fetchJson, origin } from './backend';

const fetchItems = (key) => fetchJson(`/items?key=${key}`);
const fetchPage = (page, signal) => fetchJson(`/items?page=${page}`, { signal });
const postSave = () => fetchJson('/save', { method: 'POST' });
const nextPage = (page, pages) => (page.length > 0 ? pages.length + 1 : undefined);
const ignore = () => {};

// Versions 3 and 4 log each failed request by themselves.
const silentLogger = { log: ignore, warn: ignore, error: ignore };
reactQuery3.setLogger(silentLogger);

export const tanstackVersions = [
  { name: 'TanStack Query 5', module: tanstack5, major: 5 },
  { name: 'TanStack Query 4', module: tanstack4, major: 4 },
  { name: 'react-query 3', module: reactQuery3, major: 3 },
];

export function createQueryClient({ module, major } = tanstackVersions[0]) {
  const client = new module.QueryClient({ defaultOptions: { queries: { retry: false } } });
  // Passing a logger to version 4 makes it log that loggers are deprecated.
  if (major === 4) client.logger = silentLogger;
  const Provider = ({ children }) => (
    <module.QueryClientProvider client={client}>{children}</module.QueryClientProvider>
  );
  return { client, Provider };
}

function tanstack(version) {
  const { name, module, major } = version;
  const keepPrevious =
    major === 5 ? { placeholderData: module.keepPreviousData } : { keepPreviousData: true };
  return {
    name,
    can: { pause: major > 3, page: true, keepPrevious: true, trackReads: major > 3 },
    module,
    create: ({ client, Provider } = createQueryClient(version)) => ({
      Provider,
      resetCache: () => client.resetQueries(),
      useItems: (key, { enabled = true, keep } = {}) =>
        module.useQuery({
          queryKey: ['items', key],
          queryFn: () => fetchItems(key),
          enabled,
          ...(keep && keepPrevious),
        }),
      refresh: (result) => result.refetch(),
      usePages: (options) =>
        module.useInfiniteQuery({
          queryKey: ['pages'],
          queryFn: ({ pageParam = 1, signal }) => fetchPage(pageParam, signal),
          initialPageParam: 1,
          getNextPageParam: nextPage,
          ...options,
        }),
      loadMore: (result) => result.fetchNextPage(),
      useSave: () => module.useMutation({ mutationFn: postSave }),
      save: (result) => result.mutate(),
    }),
  };
}

const swr = {
  name: 'SWR 2',
  can: { page: true, keepPrevious: true, trackReads: true },
  create() {
    const cache = new Map();
    const config = { provider: () => cache, shouldRetryOnError: false };
    const scope = {};
    function Scope() {
      const { mutate } = useSWRConfig();
      useEffect(() => void (scope.mutate = mutate));
    }
    return {
      Provider: ({ children }) => (
        <SWRConfig value={config}>
          <Scope />
          {children}
        </SWRConfig>
      ),
      resetCache: () => scope.mutate(() => true, undefined),
      useItems: (key, { enabled = true, keep } = {}) =>
        useSWR(enabled ? key : null, fetchItems, { keepPreviousData: keep }),
      refresh: (result) => result.mutate(),
      usePages: () =>
        useSWRInfinite(
          (index) => ['page', index + 1],
          ([, page]) => fetchPage(page),
          { revalidateFirstPage: false },
        ),
      loadMore: (result) => result.setSize(result.size + 1),
      useSave: () => useSWRMutation('save', postSave),
      save: (result) => result.trigger().catch(ignore),
    };
  },
};

const rtkQuery = {
  name: 'RTK Query 2',
  can: { page: true, keepPrevious: true, lazy: true },
  create() {
    const api = createApi({
      baseQuery: fetchBaseQuery({ baseUrl: origin }),
      endpoints: (build) => ({
        items: build.query({ query: (key) => `/items?key=${key}` }),
        pages: build.infiniteQuery({
          query: ({ pageParam }) => `/items?page=${pageParam}`,
          infiniteQueryOptions: {
            initialPageParam: 1,
            getNextPageParam: nextPage,
          },
        }),
        save: build.mutation({ query: () => ({ url: '/save', method: 'POST' }) }),
      }),
    });
    const store = configureStore({
      reducer: { api: api.reducer },
      // The development checks warn when a busy machine makes them slow.
      middleware: (defaults) =>
        defaults({ immutableCheck: false, serializableCheck: false }).concat(api.middleware),
    });
    return {
      Provider: ({ children }) => <ReduxProvider store={store}>{children}</ReduxProvider>,
      resetCache: () => store.dispatch(api.util.resetApiState()),
      useItems: (key, { enabled = true } = {}) => api.useItemsQuery(key, { skip: !enabled }),
      refresh: (result) => result.refetch(),
      useItemsState: api.endpoints.items.useQueryState,
      useLazyItems: () => api.useLazyItemsQuery(),
      start: ([trigger], key) => trigger(key),
      usePages: () => api.usePagesInfiniteQuery(),
      loadMore: (result) => result.fetchNextPage(),
      useSave: () => api.useSaveMutation(),
      save: ([trigger]) => trigger(),
    };
  },
};

const itemsQuery = 'query Items($key: String) { items(key: $key) }';
const saveMutation = 'mutation Save { save }';

function apollo(name, core, hooks) {
  const items = core.gql(itemsQuery);
  const save = core.gql(saveMutation);
  return {
    name,
    can: { graphql: true, lazy: true, hideRefresh: core === apollo3 },
    create() {
      const client = new core.ApolloClient({
        cache: new core.InMemoryCache(),
        link: new core.HttpLink({ uri: `${origin}/graphql` }),
        devtools: { enabled: false },
      });
      return {
        Provider: ({ children }) => (
          <hooks.ApolloProvider client={client}>{children}</hooks.ApolloProvider>
        ),
        resetCache: () => client.resetStore().catch(ignore),
        useItems: (key, { enabled = true, notify } = {}) =>
          hooks.useQuery(items, {
            variables: { key },
            skip: !enabled,
            ...(notify && { notifyOnNetworkStatusChange: true }),
          }),
        useDocument: (source) => hooks.useQuery(core.gql(source), { errorPolicy: 'all' }),
        refresh: (result) => result.refetch().catch(ignore),
        useLazyItems: () => hooks.useLazyQuery(items),
        start: ([execute], key) => execute({ variables: { key } }).catch(ignore),
        useSave: () => hooks.useMutation(save),
        save: ([execute]) => execute().catch(ignore),
      };
    },
  };
}

const urqlLibrary = {
  name: 'urql 5',
  can: { graphql: true, keepPrevious: true },
  create() {
    const createClient = () =>
      new urql.Client({
        url: `${origin}/graphql`,
        exchanges: [urql.cacheExchange, urql.fetchExchange],
        preferGetMethod: false,
      });
    const scope = {};
    function Provider({ children }) {
      const [client, setClient] = useState(createClient);
      useEffect(() => void (scope.setClient = setClient), []);
      return <urql.Provider value={client}>{children}</urql.Provider>;
    }
    return {
      Provider,
      // A new client is urql's way to drop its cache.
      resetCache: () => scope.setClient(createClient()),
      useItems: (key, { enabled = true, requestPolicy } = {}) =>
        urql.useQuery({ query: itemsQuery, variables: { key }, pause: !enabled, requestPolicy }),
      useDocument: (query) => urql.useQuery({ query }),
      refresh: ([, reexecute]) => reexecute({ requestPolicy: 'network-only' }),
      useSave: () => urql.useMutation(saveMutation),
      save: ([, execute]) => execute({}),
    };
  },
};

/** The hook that teams write: it starts with `[]`, and clears its error when it tries again. */
function useFetch(key, { enabled = true } = {}) {
  const [attempt, setAttempt] = useState(0);
  const [answer, setAnswer] = useState({ data: [] });

  useEffect(() => {
    if (!enabled) return;
    const controller = new AbortController();
    const settle = (outcome) =>
      controller.signal.aborted ||
      setAnswer((last) => ({ data: last.key === key ? last.data : [], key, attempt, ...outcome }));
    fetchJson(`/items?key=${key}`, { signal: controller.signal }).then(
      (data) => settle({ data }),
      (error) => settle({ error }),
    );
    return () => controller.abort();
  }, [key, attempt, enabled]);

  const loading = enabled && (answer.key !== key || answer.attempt !== attempt);
  return {
    data: !enabled ? undefined : answer.key === key ? answer.data : [],
    loading,
    error: loading ? null : answer.error,
    refetch: useCallback(() => setAttempt((count) => count + 1), []),
  };
}

function usePost() {
  const [state, setState] = useState({ loading: false });
  function post() {
    setState({ loading: true });
    postSave().then(
      (data) => setState({ loading: false, data }),
      (error) => setState({ loading: false, error }),
    );
  }
  return [post, state];
}

const homeMade = {
  name: 'A home-made hook',
  can: { noCache: true },
  create: () => ({
    Provider: ({ children }) => children,
    useItems: useFetch,
    refresh: (result) => result.refetch(),
    useSave: usePost,
    save: ([post]) => post(),
  }),
};

export const libraries = [
  ...tanstackVersions.map(tanstack),
  swr,
  apollo('Apollo Client 4', apollo4, apollo4React),
  apollo('Apollo Client 3', apollo3, apollo3),
  rtkQuery,
  urqlLibrary,
  homeMade,
];

export const librariesThat = (ability) => libraries.filter(({ can }) => can[ability]);
export const restLibraries = libraries.filter(({ can }) => !can.graphql);
export const cachingLibraries = libraries.filter(({ can }) => !can.noCache);
export const named = (name) => libraries.find((library) => library.name.startsWith(name));

/** The rows in any library's data, as text. */
export const rowsOf = (data) => (data.items ?? data.pages ?? data).flat().join();
