import { useQuery } from '@tanstack/react-query';
import { getConfig, render, screen } from '@testing-library/react';
import { AsyncBoundary, AsyncView } from 'async-state-views';
import { createAsyncView, tanstackAdapter } from 'async-state-views/headless';
import { ForceAsyncState, mockStates, stateStories } from 'async-state-views/testing';
import { describe, expect, test } from 'vitest';
import { fetchJson, origin, startBackend } from '../../tests/support/backend';
import { createQueryClient, named } from '../../tests/support/libraries';
import { shown, view } from '../../tests/support/screen';

const { server } = startBackend();
const endpoint = { url: `${origin}/items`, data: ['ant'] };

describe('mockStates', () => {
  async function answersOf(handler, init) {
    server.use(handler);
    const ask = () => fetchJson('/items', init).catch((error) => error.status ?? 'network');
    return [await ask(), await ask()];
  }

  test.each([
    ['success', [['ant'], ['ant']]],
    ['empty', [[], []]],
    ['error', [500, 500]],
    ['networkError', ['network', 'network']],
    ['failsOnce', [500, ['ant']]],
    ['failsOnRefresh', [['ant'], 500]],
  ])('%s answers %j, each time it is used', async (state, answers) => {
    const states = mockStates(endpoint);
    expect(await answersOf(states[state])).toEqual(answers);
    expect(await answersOf(states[state])).toEqual(answers);
  });

  test('takes a method, and an empty body for data that is no list', async () => {
    const record = { ...endpoint, method: 'post', data: { id: 1 } };
    expect(await answersOf(mockStates(record).empty, { method: 'POST' })).toEqual([null, null]);
    expect(
      (await answersOf(mockStates({ ...record, empty: {} }).empty, { method: 'POST' }))[0],
    ).toEqual({});
  });
});

describe('stateStories', () => {
  const useItems = () => useQuery({ queryKey: ['items'], queryFn: () => fetchJson('/items') });
  const Careful = () => (
    <AsyncView query={useItems()} minDuration={0}>
      {(rows) => <p>{rows}</p>}
    </AsyncView>
  );
  const Careless = () => <p>{useItems().data}</p>;

  function play(story, Component) {
    story.beforeEach({ msw: server });
    const { container } = render(<Component />, { wrapper: createQueryClient().Provider });
    return getConfig().asyncWrapper(() => story.play({ canvasElement: container }));
  }

  test.each([
    ['loading', 'loader'],
    ['success', 'nothing'],
    ['empty', 'empty'],
    ['error', 'error'],
    ['networkError', 'error'],
    ['failsOnce', 'nothing'],
    ['failsOnRefresh', 'notice'],
  ])('%s plays through to its state', async (state, expected) => {
    await play(stateStories(endpoint)[state], Careful);
    expect(shown()).toBe(expected);
  });

  test.each([
    ['loading', 'Hold on'],
    ['success', 'ant'],
    ['empty', 'None'],
    ['error', 'Broken'],
    ['failsOnce', 'ant'],
    ['failsOnRefresh', 'Stale'],
  ])(
    "%s plays through with a team's views, which set no attribute of ours",
    async (state, text) => {
      const Own = createAsyncView({
        adapters: [tanstackAdapter],
        components: {
          Loader: () => <p>Hold on</p>,
          Empty: () => <p>None</p>,
          ErrorPanel: ({ onRetry }) => <button onClick={onRetry}>Broken</button>,
          Notice: () => <p>Stale</p>,
          Fetching: () => null,
        },
      });
      const Page = () => <Own query={useItems()}>{(rows) => <p>{rows}</p>}</Own>;
      const story = stateStories(endpoint)[state];
      await play(story, () => story.decorators[0](Page));
      expect(screen.getByText(text)).toBeInTheDocument();
    },
  );

  test('a component that misses a state fails its story', async () => {
    await expect(play(stateStories({ ...endpoint, timeout: 300 }).error, Careless)).rejects.toThrow(
      /Expected error|Nothing requested/,
    );
  });

  test('a component that never shows its data fails the success story, unless a selector finds its content', async () => {
    const Chart = () => (
      <AsyncView query={useItems()} minDuration={0}>
        <canvas />
      </AsyncView>
    );
    await play(stateStories({ ...endpoint, selectors: { content: 'canvas' } }).success, Chart);
    expect(document.querySelector('canvas')).toBeInTheDocument();
    await expect(play(stateStories({ ...endpoint, timeout: 300 }).success, Chart)).rejects.toThrow(
      /Expected content|Nothing requested/,
    );
  });

  test('a wrong URL fails even the loading story', async () => {
    const stories = stateStories({ ...endpoint, url: `${origin}/typo`, timeout: 50 });
    await expect(play(stories.loading, Careful)).rejects.toThrow('Nothing requested');
  });

  test('without the MSW addon it says so', () => {
    expect(() => stateStories(endpoint).success.beforeEach({})).toThrow('msw-storybook-addon');
  });
});

describe('ForceAsyncState', () => {
  const forced = (status) => (
    <ForceAsyncState status={status}>
      <AsyncView query={{ data: 1, isLoading: false }} idle={<output>idle</output>}>
        <output>real</output>
      </AsyncView>
    </ForceAsyncState>
  );

  test.each([
    ['loading', 'loader'],
    ['empty', 'empty'],
    ['offline', 'error'],
    ['idle', 'idle'],
    [undefined, 'real'],
  ])('%s shows %s', (status, expected) => {
    render(forced(status));
    expect(shown()).toBe(expected);
  });

  test('error shows the panel as users would see it', () => {
    render(forced('error'));
    expect(view('error')).toHaveAttribute('data-kind', 'server');
    expect(screen.getByRole('button')).toHaveTextContent('Try again');
  });

  test('success is refused', () => {
    expect(() => render(forced('success'))).toThrow('cannot be forced');
  });
});

describe('the empty answer keeps the envelope', () => {
  const row = { id: 1 };
  test.each([
    [
      { data: [row], total: 1 },
      { data: [], total: 0 },
    ],
    [
      { count: 9, next: '/2', previous: null, results: [row] },
      { count: 0, next: null, previous: null, results: [] },
    ],
    [
      { items: [row], meta: { page: 1, has_more: true } },
      { items: [], meta: { page: 1, has_more: false } },
    ],
    [
      { ok: true, data: { rows: [row], totalCount: 1 } },
      { ok: true, data: { rows: [], totalCount: 0 } },
    ],
    [{ id: 1, tags: ['new'] }, null],
    [{ data: { id: 1, tags: ['new'] } }, null],
  ])('%j', async (data, empty) => {
    server.use(mockStates({ ...endpoint, data }).empty);
    expect(await fetchJson('/items')).toEqual(empty);
  });
});

describe('a real app', () => {
  function play(story, Component, wrapper = createQueryClient().Provider) {
    story.beforeEach({ msw: server });
    const { container } = render(<Component />, { wrapper });
    return getConfig().asyncWrapper(() =>
      story.play({ canvasElement: container, args: { id: 7 } }),
    );
  }
  const rows = (data) => <p>{data.items ?? data}</p>;

  test.each(['failsOnce', 'failsOnRefresh'])(
    '%s is not used up by a request that StrictMode aborts',
    async (state) => {
      const queryFn = ({ signal }) => fetchJson('/items', { signal });
      const Page = () => <AsyncView query={useQuery({ queryKey: [], queryFn })}>{rows}</AsyncView>;
      await play(stateStories(endpoint)[state], Page);
      expect(screen.getByText('ant')).toBeVisible();
    },
  );

  test('that ignores the focus is told to pass refresh, which gets the context', async () => {
    const options = {
      queryKey: [],
      queryFn: () => fetchJson('/items'),
      refetchOnWindowFocus: false,
    };
    const Page = () => (
      <AsyncView query={useQuery(options)} minDuration={0}>
        {rows}
      </AsyncView>
    );
    await expect(
      play(stateStories({ ...endpoint, timeout: 1000 }).failsOnRefresh, Page),
    ).rejects.toThrow(/No second request.*`refresh`/);

    const { client, Provider } = createQueryClient();
    const refresh = (_canvas, { args }) => args.id === 7 && client.invalidateQueries();
    await play(stateStories({ ...endpoint, refresh }).failsOnRefresh, Page, Provider);
  });

  test('has several endpoints', async () => {
    function Page() {
      const user = useQuery({ queryKey: ['user'], queryFn: () => fetchJson('/user') });
      const items = useQuery({ queryKey: ['items'], queryFn: () => fetchJson('/items') });
      return (
        <AsyncView query={user}>
          {({ name }) => (
            <>
              {name}
              <AsyncView query={items} />
            </>
          )}
        </AsyncView>
      );
    }
    await play(
      stateStories({ ...endpoint, also: [{ url: `${origin}/user`, data: { name: 'Ada' } }] }).empty,
      Page,
    );
    expect(document.body).toHaveTextContent(/Ada.*Nothing here yet/);
  });

  describe.each(['Apollo Client 4', 'urql'])('uses %s', (name) => {
    test.each([
      ['loading', 'loader'],
      ['empty', 'empty'],
      ['error', 'error'],
      ['failsOnce', 'nothing'],
    ])('%s', async (state, expected) => {
      const { Provider, useItems } = named(name).create();
      const Page = () => (
        <AsyncView query={useItems('a')} minDuration={0}>
          {rows}
        </AsyncView>
      );
      await play(
        stateStories({ operation: 'Items', data: { items: ['ant'] } })[state],
        Page,
        Provider,
      );
      expect(shown()).toBe(expected);
    });
  });
});

describe('ForceAsyncState on a screen', () => {
  const screenIn = (props) => (
    <ForceAsyncState {...props}>
      <AsyncView query={{ data: 1, isLoading: false }} label="a">
        <output>a</output>
      </AsyncView>
      <AsyncView query={{ isLoading: true }} label="b" />
      <AsyncBoundary label="c">
        <output>c</output>
      </AsyncBoundary>
    </ForceAsyncState>
  );

  test.each([
    [{ status: 'refreshing' }, 'a + loader + c'],
    [{ status: 'failedRefresh', boundaries: true }, 'notice + a + loader + notice + c'],
    [{ status: 'error', only: ['b'] }, 'a + error + c'],
    [{ status: 'loading', only: ['c'], boundaries: true }, 'a + loader + loader'],
  ])('%j shows %s', (props, expected) => {
    render(screenIn(props));
    expect(shown()).toBe(expected);
  });
});

describe("a forced state keeps to the view's own options", () => {
  const forced = (status, props) => (
    <ForceAsyncState status={status}>
      <AsyncView query={{ data: 1, isLoading: false }} {...props}>
        <output>real</output>
      </AsyncView>
    </ForceAsyncState>
  );
  const refreshing = (props) => (
    <AsyncView query={{ data: 1, isLoading: false, isFetching: true }} {...props}>
      <output>real</output>
    </AsyncView>
  );
  const markupOf = (element) => render(element).container.innerHTML.replace(/_r_\w+_/g, '');

  test.each([{}, { showFetching: true }, { showFetching: 'replace' }, { dim: 'fetching' }])(
    'refreshing with %j is what a real refresh shows',
    (props) => {
      expect(markupOf(forced('refreshing', props))).toBe(markupOf(refreshing(props)));
    },
  );

  test('a view that leaves its loader out gets none', () => {
    render(forced('loading', { skipsLoader: true }));
    expect(shown()).toBe('real');
  });
});
