import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AsyncView, LoadMore } from 'async-state-views';
import { useState } from 'react';
import useSWRInfinite from 'swr/infinite';
import { describe, expect, test, vi } from 'vitest';
import { startBackend } from '../support/backend';
import { allowConsole } from '../support/failOnConsole';
import { librariesThat, named, rowsOf, tanstackVersions } from '../support/libraries';
import { expectShown, shown, until, view } from '../support/screen';

const backend = startBackend();
const button = () => view('load-more').querySelector('button');

function mountList(library, useList, { isInside, ...viewProps } = {}) {
  const client = library.create();
  const latest = {};
  function List() {
    const { query, ...more } = useList(client);
    const footer = <LoadMore query={query} end="That is all" {...more} />;
    return (
      <div ref={() => void (latest.query = query)}>
        <AsyncView query={query} minDuration={0} {...viewProps}>
          {(data) => (
            <>
              <output>{rowsOf(data)}</output>
              {isInside && footer}
            </>
          )}
        </AsyncView>
        {!isInside && footer}
      </div>
    );
  }
  render(<List />, { wrapper: client.Provider });
  return latest;
}

describe.each(librariesThat('page'))('$name', (library) => {
  const usePages = (client) => ({ query: client.usePages() });

  test.each([true, false])('pages through a failure to the end (inside: %s)', async (isInside) => {
    mountList(library, usePages, { isInside, showFetching: 'replace' });
    await backend.succeed(['ant']);
    await expectShown('ant + load-more');
    const pressed = button();

    await userEvent.tripleClick(pressed);
    const second = await backend.next();
    await waitFor(() => expect(pressed).toHaveAttribute('aria-disabled'));
    expect(screen.getByText('ant')).toBeVisible();
    expect(view('loader')).toBeNull();
    second.fail();
    await waitFor(() => expect(pressed).not.toHaveAttribute('aria-disabled'));
    expect(view('load-more')).toHaveTextContent('Couldn’t load more.Try again');
    expect(shown()).toBe('ant + load-more');
    expect(button()).toHaveFocus();

    await userEvent.click(pressed);
    await backend.succeed(['bee']);
    await waitFor(() => expect(pressed).toHaveTextContent('Load more'));
    await waitFor(() => expect(pressed).not.toHaveAttribute('aria-disabled'));
    expect(pressed).toHaveFocus();

    await userEvent.click(pressed);
    await backend.succeed([]);
    await screen.findByText('That is all');
    expect(view('load-more')).toHaveFocus();
    const pages = backend.requests.map(({ params }) => params.page);
    expect(pages.filter((page) => page > 1)).toEqual(['2', '2', '3']);
  });

  test('a page that fails within a frame is busy until its failure shows', async () => {
    // RTK Query tells React of a change only in the next frame, after its promise has settled.
    vi.useFakeTimers({ toFake: ['requestAnimationFrame', 'cancelAnimationFrame'] });
    mountList(library, usePages);
    await backend.succeed(['ant']);
    await expectShown('ant + load-more');

    fireEvent.click(button());
    const offers = new Set();
    const observer = new MutationObserver(() => {
      if (!button().hasAttribute('aria-disabled')) offers.add(button().textContent);
    });
    observer.observe(view('load-more'), { attributes: true, characterData: true, subtree: true });
    await backend.fail();
    await screen.findByText('Try again');
    await until(() => vi.advanceTimersToNextFrame() && offers.has('Try again'));
    observer.disconnect();
    expect([...offers]).toEqual(['Try again']);
  });

  test('a press during a refresh waits for it, and a failed refresh is not its own', async () => {
    const latest = mountList(library, usePages);
    await backend.succeed(['ant']);
    await expectShown('ant + load-more');

    act(() => void library.create().refresh(latest.query));
    const refresh = await backend.next();
    await until(() => latest.query.isFetching ?? latest.query.isValidating);
    await userEvent.click(button());
    refresh.succeed(['asp']);
    await backend.succeed(['bee']);
    await expectShown('asp,bee + load-more');

    act(() => void library.create().refresh(latest.query));
    await backend.fail();
    await expectShown('notice + asp,bee + load-more');
    expect(button()).toHaveTextContent('Load more');
  });
});

test.each(['TanStack Query 5', 'TanStack Query 4'])(
  '%s: only the edge that asked fails',
  async (name) => {
    const client = named(name).create();
    function Chat() {
      const query = client.usePages({ getPreviousPageParam: () => 0 });
      return (
        <>
          <LoadMore query={query} edge="start" />
          <AsyncView query={query} minDuration={0} />
          <LoadMore query={query} />
        </>
      );
    }
    const { container } = render(<Chat />, { wrapper: client.Provider });
    await backend.succeed(['ant']);
    await userEvent.click(await screen.findByText('Load earlier'));
    await backend.fail();
    await waitFor(() =>
      expect(container).toHaveTextContent(/^Couldn’t load more.Try againLoad more$/),
    );
  },
);

test.each(['Apollo Client 4', 'Apollo Client 3'])(
  '%s: fetchMore fails by its promise',
  async (name) => {
    const updateQuery = (held, { fetchMoreResult }) => ({
      items: [...held.items, ...fetchMoreResult.items],
    });
    mountList(named(name), (client) => {
      const query = client.useItems('a');
      const onLoadMore = () => query.fetchMore({ variables: { key: 'b' }, updateQuery });
      return { query, onLoadMore, hasMore: query.data?.items.length < 2 };
    });
    await backend.succeed(['ant']);
    await expectShown('ant + load-more');
    fireEvent.click(button());
    await backend.fail();
    await screen.findByText('Couldn’t load more.');
    expect(shown()).toBe('ant + load-more');

    fireEvent.click(button());
    await backend.succeed(['bee']);
    await screen.findByText('That is all');
    expect(backend.requests).toHaveLength(3);
  },
);

test('an onLoadMore that only changes state is busy for as long as the hook is', async () => {
  const asked = [];
  function List({ answer }) {
    const [isAsked, setIsAsked] = useState(false);
    const query = { data: rows, isLoading: false, isFetching: isAsked && !answer, ...answer };
    return <LoadMore query={query} hasMore onLoadMore={() => setIsAsked(!!asked.push(1))} />;
  }
  const rows = ['ant'];
  const { rerender } = render(<List />);
  await act(async () => fireEvent.click(button()));
  fireEvent.click(button());
  expect(button()).toHaveAttribute('aria-disabled');
  rerender(<List answer={{ error: { status: 500 } }} />);
  expect(button()).toHaveTextContent('Try again');
  expect(asked).toHaveLength(1);
});

test('a result that cannot page says what to pass', () => {
  allowConsole(/LoadMore/);
  expect(() => render(<LoadMore query={{ data: [1], isLoading: false }} />)).toThrow('onLoadMore');
});

test('a rejection stays up though the data is built anew in each render', async () => {
  const list = () => (
    <LoadMore
      query={{ data: [{ id: 1 }], isLoading: false }}
      hasMore
      onLoadMore={() => Promise.reject({ status: 500 })}
    />
  );
  const { rerender } = render(list());
  await act(async () => fireEvent.click(button()));
  rerender(list());
  expect(button()).toHaveTextContent('Try again');
});

test('another list is not busy with this one’s page', async () => {
  const client = named('TanStack Query 5').create();
  function List({ id }) {
    const initialData = { pages: [[id]], pageParams: [1] };
    return (
      <LoadMore query={client.usePages({ queryKey: [id], initialData, staleTime: Infinity })} />
    );
  }
  const { rerender } = render(<List id="a" />, { wrapper: client.Provider });
  await userEvent.click(button());
  await backend.next();
  rerender(<List id="b" />);
  expect(button()).not.toHaveAttribute('aria-disabled');
});

test.each([
  ['an envelope with no rows', (index) => `/${index}`],
  ['a key of null', (index) => (index === 0 ? '/0' : null)],
])('SWR ends at %s', async (_name, getKey) => {
  const fetchPage = async (key) => ({ items: key === '/0' ? ['ant'] : [], total: 1 });
  const List = () => <LoadMore query={useSWRInfinite(getKey, fetchPage)} end="That is all" />;
  render(<List />, { wrapper: named('SWR').create().Provider });
  await userEvent.click(await screen.findByRole('button'));
  expect(await screen.findByText('That is all')).toBeVisible();
});

test('SWR asks for one page, though its pages were flattened into rows', async () => {
  const latest = mountList(named('SWR'), (client) => {
    const query = client.usePages();
    return { query: { ...query, data: query.data?.flat() }, hasMore: true };
  });
  await backend.succeed(['ant', 'bee', 'cat']);
  await userEvent.click(await screen.findByRole('button'));
  await backend.next();
  expect(latest.query.size).toBe(2);
});

test.each(tanstackVersions)(
  '$name: two edges that ask at once get a page each',
  async ({ name }) => {
    const client = named(name).create();
    function Chat() {
      const query = client.usePages({ getPreviousPageParam: () => 0 });
      return ['start', 'end'].map((edge) => <LoadMore key={edge} query={query} edge={edge} />);
    }
    render(<Chat />, { wrapper: client.Provider });
    await backend.succeed(['ant']);
    const buttons = await screen.findAllByRole('button');
    await act(async () => buttons.forEach((each) => each.click()));
    await backend.succeed(['asp']);
    await backend.succeed(['bee']);
    const pages = backend.requests.map(({ params }) => params.page);
    expect(pages.filter((page) => page !== '1')).toEqual(['0', '3']);
  },
);

test.each(librariesThat('page'))(
  '$name: a failed page that is tried again is not yet loaded',
  async (library) => {
    mountList(library, (client) => ({ query: client.usePages() }));
    const heard = () => document.querySelector('[data-async-announcer]')?.textContent;
    await backend.succeed(['ant']);
    await userEvent.click(await screen.findByRole('button'));
    await backend.fail();
    await waitFor(() => expect(heard()).toContain('Couldn’t load more.'));
    await userEvent.click(button());
    await waitFor(() => expect(heard()).toContain('Loading.'));
    expect(heard()).not.toContain('Loaded.');
  },
);
