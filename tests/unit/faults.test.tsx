// Faults that teams meet in hand-written branches, each run on every library that can have it.
import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AsyncView, ErrorPanel } from 'async-state-views';
import { HttpResponse } from 'msw';
import { Profiler, useEffect } from 'react';
import useSWR from 'swr';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fetchJson, startBackend } from '../support/backend';
import { libraries, librariesThat, rowsOf } from '../support/libraries';
import { mount, mountItems } from '../support/mount';
import { expectBusy, expectShown, retryButton, shown, until, view } from '../support/screen';

const backend = startBackend();
const restLibraries = libraries.filter(({ can }) => !can.graphql);
const cachingLibraries = libraries.filter(({ can }) => !can.noCache);
const named = (name) => libraries.find((library) => library.name.startsWith(name));

describe.each(libraries)('$name', (library) => {
  test('a disabled query is idle, alone or waiting on another', async () => {
    const client = library.create();
    function Screen() {
      const queries = [client.useItems('a'), client.useItems('b', { enabled: false })];
      return <AsyncView queries={queries} minDuration={0} idle={<output>idle</output>} />;
    }
    render(<Screen />, { wrapper: client.Provider });
    await backend.succeed(['ant']);
    await expectShown('idle');
  });

  test('a failed refresh keeps the same input and its text', async () => {
    const { call } = mountItems(library, { children: <input /> });
    await backend.succeed(['ant']);
    const input = await screen.findByRole('textbox');
    await userEvent.type(input, 'half');

    call('refresh');
    await backend.fail();
    await expectShown('notice');
    expect(retryButton()).toBeInTheDocument();
    expect(screen.getByRole('textbox')).toBe(input);
    expect(input).toHaveValue('half');
    expect(input).toHaveFocus();
  });

  test('a confirmed empty list stays empty while it is polled, and when the poll fails', async () => {
    const { call } = mountItems(library, { showFetching: true });
    await backend.succeed([]);
    await expectShown('empty');
    const empty = view('empty');

    call('refresh');
    const poll = await backend.next();
    await expectShown(library.can.hideRefresh ? 'empty' : 'fetching + empty');
    poll.fail();
    await expectShown('notice + empty');
    expect(view('empty')).toBe(empty);
  });

  test('a new filter after an empty result shows the loader, not Empty', async () => {
    const { setProps } = mountItems(library, { initialProps: { keep: true } });
    await backend.succeed([]);
    await expectShown('empty');

    setProps({ id: 'b', keep: true });
    expect(shown()).toBe('loader');
    await backend.succeed(['bee']);
    await expectShown('bee');
  });

  test("a new key that fails shows the panel, not the old key's record, also while retrying", async () => {
    const { setProps } = mountItems(library, { initialProps: { keep: true } });
    await backend.succeed(['ant']);
    await expectShown('ant');

    setProps({ id: 'b', keep: true });
    await backend.fail();
    await expectShown('error');

    await userEvent.click(retryButton());
    const retry = await backend.next();
    await expectBusy(true);
    expect(shown()).toBe('error');
    retry.succeed(['bee']);
    await expectShown('bee');
  });

  test("a new key after a failure shows the loader, not the old key's panel", async () => {
    const { setProps } = mountItems(library);
    await backend.fail();
    await expectShown('error');
    await userEvent.click(retryButton());
    const retry = await backend.next();
    await expectBusy(true);
    retry.fail();
    await expectBusy(false);

    setProps({ id: 'b' });
    await backend.next();
    await expectShown('loader');
  });

  test('the click event of a custom retry button reaches neither the request nor the cache', async () => {
    mountItems(library, { error: ({ retry }) => <button onClick={retry}>Again</button> });
    await backend.fail();
    await userEvent.click(await screen.findByText('Again'));

    const retry = await backend.next();
    expect(retry.params).toEqual({ key: 'a' });
    expect(screen.getByText('Again')).toHaveFocus();
    retry.succeed(['ant']);
    await expectShown('ant');
    expect(screen.getByText('ant')).toHaveFocus();
  });

  test('a retry that hangs on an optional query leaves the button free', async () => {
    const client = library.create();
    function Screen() {
      return (
        <AsyncView
          query={client.useItems('a')}
          optional={{ b: client.useItems('b') }}
          minDuration={0}
          error={({ retry, isRetrying, errors }) =>
            errors.length === 2 && <ErrorPanel onRetry={retry} isRetrying={isRetrying} />
          }
        />
      );
    }
    render(<Screen />, { wrapper: client.Provider });
    await backend.fail();
    await backend.fail();
    await expectShown('error');

    await userEvent.click(retryButton());
    const requests = [await backend.next(), await backend.next()];
    await expectBusy(true);
    requests.find(({ params }) => params.key === 'a').fail();
    await expectBusy(false);
  });

  test('a retry that is refused leaves the focus in the panel', async () => {
    mountItems(library);
    await backend.fail();
    await expectShown('error');
    await userEvent.click(retryButton());
    await backend.fail(403);
    await until(() => view('error').dataset.kind === 'forbidden');
    await until(() => view('error').contains(document.activeElement));
  });

  test('retry asks only for the source that failed', async () => {
    const client = library.create();
    function Screen() {
      return (
        <AsyncView queries={{ a: client.useItems('a'), b: client.useItems('b') }} minDuration={0}>
          {({ a, b }) => <output>{`${rowsOf(a)} ${rowsOf(b)}`}</output>}
        </AsyncView>
      );
    }
    render(<Screen />, { wrapper: client.Provider });
    for (const request of [await backend.next(), await backend.next()]) {
      if (request.params.key === 'a') request.succeed(['ant']);
      else request.fail();
    }
    await expectShown('error');
    const before = backend.requests.length;

    await userEvent.click(retryButton());
    await backend.succeed(['bee']);
    await expectShown('ant bee');
    expect(backend.requests.slice(before).map(({ params }) => params.key)).toEqual(['b']);
  });
});

test.each(cachingLibraries)(
  '$name: a child on the same failing hook causes no mount loop',
  async (library) => {
    const mounted = vi.fn();
    function Child({ client }) {
      client.useItems('a');
      useEffect(mounted, []);
    }
    const { client } = mountItems(library, { children: () => <Child client={client} /> });
    await backend.fail();
    await expectShown('error');
    expect(mounted).not.toHaveBeenCalled();
    expect(backend.requests).toHaveLength(1);
  },
);

test.each(cachingLibraries)(
  "$name: an old key's open retry does not make the new key's button busy",
  async (library) => {
    const { setProps } = mountItems(library);
    await backend.fail();
    await expectShown('error');
    await userEvent.click(retryButton());
    await backend.next();

    setProps({ id: 'b' });
    await expectShown('loader');
    await backend.fail();
    await expectShown('error');
    await expectBusy(false);
  },
);

describe.each(restLibraries)('$name', (library) => {
  test.each([0, false, ''])('%j is data', async (value) => {
    mountItems(library, { children: (data) => <output>{JSON.stringify(data)}</output> });
    await backend.succeed(value);
    await expectShown(JSON.stringify(value));
  });

  test('a 204 is empty', async () => {
    mountItems(library);
    (await backend.next()).respond(new HttpResponse(null, { status: 204 }));
    await expectShown('empty');
  });
});

describe.each(librariesThat('pause'))('$name offline', (library) => {
  const { onlineManager } = library.module;
  function goOffline() {
    act(() => onlineManager.setOnline(false));
    onTestFinished(() => onlineManager.setOnline(true));
  }
  const reconnect = () => act(() => onlineManager.setOnline(true));

  test('a first load waits, and goes on by itself', async () => {
    goOffline();
    mountItems(library);
    await expectShown('error');
    expect(view('error')).toHaveAttribute('data-kind', 'offline');
    expect(screen.queryByRole('button')).toBeNull();

    reconnect();
    await backend.succeed(['ant']);
    await expectShown('ant');
  });

  test('a refresh keeps the data beside a quiet notice', async () => {
    const { call } = mountItems(library);
    await backend.succeed(['ant']);
    await expectShown('ant');

    goOffline();
    call('refresh');
    await expectShown('notice + ant');
    expect(view('notice')).toHaveAttribute('data-reason', 'offline');
  });

  test('a save waits beside a quiet notice', async () => {
    const client = library.create();
    function Form() {
      const save = client.useSave();
      return (
        <AsyncView mutations={{ save }}>
          <button onClick={() => client.save(save)}>
            <output>form</output>
          </button>
        </AsyncView>
      );
    }
    render(<Form />, { wrapper: client.Provider });
    goOffline();
    await userEvent.click(screen.getByRole('button'));
    await expectShown('form + notice');

    reconnect();
    await backend.next();
    await expectShown('fetching + form');
  });

  test('a retry keeps its focused button until the network is back', async () => {
    mountItems(library);
    await backend.fail();
    await expectShown('error');

    goOffline();
    await userEvent.click(retryButton());
    await until(() => view('error').dataset.kind === 'offline');
    expect(retryButton()).toHaveFocus();

    reconnect();
    await backend.succeed(['ant']);
    await expectShown('ant');
    expect(screen.getByText('ant')).toHaveFocus();
  });
});

test.each(libraries.filter(({ can }) => !can.pause))(
  '$name: a network failure while the browser is offline says so',
  async (library) => {
    vi.spyOn(navigator, 'onLine', 'get').mockReturnValue(false);
    // Version 3 sends the first request whatever the browser says, like the other libraries here.
    mountItems(library);
    (await backend.next()).respond(HttpResponse.error());
    await expectShown('error');
    expect(view('error')).toHaveAttribute('data-kind', 'offline');
  },
);

describe.each(librariesThat('page'))('$name, paged', (library) => {
  const mountPages = () => mount(library, (client) => client.usePages());

  test('a failed first page shows the panel', async () => {
    mountPages();
    await backend.fail();
    await expectShown('error');
  });

  test('pages without rows are empty', async () => {
    mountPages();
    await backend.succeed([]);
    await expectShown('empty');
  });

  test('a failed second page keeps the first, and each retry asks for the second', async () => {
    const { call, latest } = mountPages();
    await backend.succeed(['ant']);
    await expectShown('ant');

    call('loadMore');
    const second = await backend.next();
    await until(() => latest.result.isFetchingNextPage ?? latest.result.isValidating);
    second.fail();
    await expectShown('ant + notice');
    expect(view('notice')).toHaveTextContent('Couldn’t load more.');

    async function retry() {
      await userEvent.click(retryButton());
      let request = await backend.next();
      if (library === named('SWR')) {
        // SWR has no way to ask for one page: it reloads those before it.
        request.succeed(['ant']);
        request = await backend.next();
      }
      expect(request.params.page).toBe('2');
      await expectBusy(true);
      expect(shown()).toBe('ant + notice');
      return request;
    }

    (await retry()).fail();
    await expectBusy(false);
    (await retry()).succeed(['bee']);
    await expectShown('ant,bee');
  });
});

test.each(librariesThat('lazy'))(
  '$name: a lazy query is idle, and retries with its argument',
  async (library) => {
    const { call } = mount(library, (client) => client.useLazyItems());
    expect(shown()).toBe('nothing');

    call('start', 'z');
    const first = await backend.next();
    await expectShown('loader');
    first.fail();
    await expectShown('error');

    await userEvent.click(retryButton());
    const retry = await backend.next();
    expect(retry.params).toEqual({ key: 'z' });
    retry.succeed(['ant']);
    await expectShown('ant');
  },
);

describe.each(librariesThat('graphql'))('$name, GraphQL', (library) => {
  const errors = [{ message: 'The viewer could not be read.' }];
  async function answer(body, document = 'query Both { viewer items }') {
    mount(library, (client) => client.useDocument(document));
    (await backend.next()).respond(HttpResponse.json(body));
  }

  test('a null field beside one with rows is data', async () => {
    await answer({ data: { viewer: null, items: ['ant'] } });
    await expectShown('ant');
  });

  test.each([null, { viewer: null, items: null }])(
    'a refresh that gives %j and errors keeps the content, also while it is retried',
    async (data) => {
      const { call } = mount(library, (client) =>
        client.useDocument('query Both { viewer items }'),
      );
      const good = () => HttpResponse.json({ data: { viewer: 'me', items: ['ant'] } });
      (await backend.next()).respond(good());
      const content = await screen.findByText('ant');

      call('refresh');
      (await backend.next()).respond(HttpResponse.json({ data, errors }));
      await expectShown('notice + ant');
      await userEvent.click(retryButton());
      const retry = await backend.next();
      await expectBusy(true);
      expect(shown()).toBe('notice + ant');
      retry.respond(good());
      await expectShown('ant');
      expect(screen.getByText('ant')).toBe(content);
    },
  );

  test('null fields and empty connections are empty', async () => {
    const items = { __typename: 'Connection', nodes: [] };
    await answer({ data: { viewer: null, items } }, 'query Linked { viewer items { nodes } }');
    await expectShown('empty');
  });

  test('data with errors shows both, and retry goes to the network', async () => {
    await answer({ data: { viewer: null, items: ['ant'] }, errors });
    await expectShown('notice + ant');
    expect(view('notice')).toHaveAttribute('data-reason', 'partial');

    await userEvent.click(retryButton());
    (await backend.next()).respond(HttpResponse.json({ data: { viewer: 'me', items: ['ant'] } }));
    await expectShown('ant');
  });

  test.each([null, { viewer: null, items: null }])(
    '%j beside errors is a failure, not Empty',
    async (data) => {
      await answer({ data, errors });
      await expectShown('error');
      expect(view('error')).toHaveTextContent(errors[0].message);
    },
  );
});

test.each(libraries)(
  '$name: a failed mutation passed as a query is never sent again',
  async (library) => {
    const { call } = mount(library, (client) => client.useSave());
    call('save');
    await backend.fail();
    await expectShown('error');
    expect(screen.queryByRole('button')).toBeNull();
  },
);

describe.each([
  ['the same', (rows) => rows],
  ['an inline', (rows) => [...rows]],
])('SWR with %s fallbackData on each render', (_name, forRender) => {
  const mountFallback = (rows) =>
    mount(named('SWR'), () =>
      useSWR('/items', (path) => fetchJson(path), { fallbackData: forRender(rows) }),
    );

  test('shows the fallback while loading, and keeps it when the request fails', async () => {
    const { latest } = mountFallback(['ant']);
    expect(latest.result.isLoading).toBe(true);
    expect(shown()).toBe('ant');
    await backend.fail();
    await expectShown('notice + ant');

    await userEvent.click(retryButton());
    await backend.next();
    await expectBusy(true);
    expect(shown()).toBe('notice + ant');
  });

  test('never shows an empty fallback as Empty', async () => {
    mountFallback([]);
    expect(shown()).toBe('loader');
    await backend.fail();
    await expectShown('error');
  });
});

describe.each(librariesThat('trackReads'))('$name, on a refetch of equal data', (library) => {
  async function countCommits({ startsCached, showFetching }) {
    const client = library.create();
    const onRender = vi.fn();
    const latest = {};
    function Owner() {
      const result = client.useItems('a');
      useEffect(() => void (latest.result = result));
      return (
        <output>{result.isFetching || result.isValidating ? 'busy' : String(result.data)}</output>
      );
    }
    function Reader() {
      return <AsyncView query={client.useItems('a')} showFetching={showFetching} minDuration={0} />;
    }
    const screenWith = (hasReader) => (
      <>
        <Owner />
        <Profiler id="reader" onRender={onRender}>
          {hasReader && <Reader />}
        </Profiler>
      </>
    );

    const { rerender } = render(screenWith(!startsCached), { wrapper: client.Provider });
    await backend.succeed(['ant']);
    await expectShown('ant');
    rerender(screenWith(true));
    onRender.mockClear();

    // TanStack Query refetches on mount by itself; SWR skips that so soon after a request.
    if (!startsCached || library === named('SWR')) act(() => void client.refresh(latest.result));
    const refetch = await backend.next();
    await screen.findByText('busy');
    refetch.succeed(['ant']);
    await expectShown('ant');
    return onRender.mock.calls.length;
  }

  test.each([true, false])(
    'a view renders nothing (it began with cached data: %s)',
    async (startsCached) => {
      expect(await countCommits({ startsCached })).toBe(0);
    },
  );

  test('unless showFetching is on', async () => {
    expect(await countCommits({ startsCached: true, showFetching: true })).toBeGreaterThan(0);
  });
});
