// One small app, drawn either by `AsyncView` or by the branches that a careful person would write.
import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { AsyncView } from 'async-state-views';
import { Activity, createContext, useContext, useEffect, useLayoutEffect, useRef } from 'react';
import useSWR, { SWRConfig } from 'swr';

export const libraries = {
  'TanStack Query'(request) {
    const client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
    return {
      wrap: (app) => <QueryClientProvider client={client}>{app}</QueryClientProvider>,
      useRows: (key) => useQuery({ queryKey: [key], queryFn: () => request(key) }),
      refresh: (query) => query.refetch(),
    };
  },
  SWR(request) {
    const cache = new Map();
    const config = { provider: () => cache, shouldRetryOnError: false };
    return {
      wrap: (app) => <SWRConfig value={config}>{app}</SWRConfig>,
      useRows: (key) => useSWR(key, request),
      refresh: (query) => query.mutate(),
    };
  },
};

export const World = createContext();

export function Ours({ query, children }) {
  return <AsyncView query={query}>{children}</AsyncView>;
}

export function ByHand({ query, children }) {
  const { library } = useContext(World);
  const { data, error } = query;
  const retry = <button onClick={() => library.refresh(query)}>Try again</button>;

  if (data === undefined) return error ? <div>Failed. {retry}</div> : <p>Loading…</p>;
  return (
    <>
      {error && <p>Couldn’t refresh. {retry}</p>}
      {data.length > 0 ? children(data) : <p>Nothing here</p>}
    </>
  );
}

function Content({ name, rows, inputRef, children }) {
  const { log } = useContext(World);
  useEffect(() => {
    log(name, 'mounts');
    return () => log(name, 'unmounts');
  }, [log, name]);
  return (
    <div>
      <input ref={inputRef} data-name={name} data-rows={rows} />
      {children}
    </div>
  );
}

function Screen({ name, id, children }) {
  const { Branches, library, log, onCommit } = useContext(World);
  const query = library.useRows(`${name}/${id}`);
  const input = useRef(null);

  useLayoutEffect(() => {
    onCommit(name, query, `has ${query.data} and shows ${input.current?.dataset.rows}`);
  });
  useEffect(() => {
    log(name, `an effect on ${query.data} finds ${input.current ? 'its ref' : 'no ref'}`);
  }, [log, name, query.data]);

  return (
    <section data-name={name}>
      <Branches query={query}>
        {(rows) => (
          <Content name={name} rows={rows} inputRef={input}>
            {children}
          </Content>
        )}
      </Branches>
    </section>
  );
}

/** Two views at once. One has another inside it, and one is in a tab. */
export function App({ ids, isMounted, isTabShown }) {
  return (
    <main>
      <input data-name="search" />
      {isMounted && (
        <Screen name="list" id={ids.list}>
          <Screen name="nested" id={ids.list} />
        </Screen>
      )}
      <Activity mode={isTabShown ? 'visible' : 'hidden'}>
        <Screen name="tab" id={ids.tab} />
      </Activity>
    </main>
  );
}
