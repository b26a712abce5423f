// What only a browser has: scrolling, real dialogs, and delays that the stylesheet runs.
import Dialog from '@mui/material/Dialog';
import Drawer from '@mui/material/Drawer';
import Popover from '@mui/material/Popover';
import * as Radix from '@radix-ui/react-dialog';
import { QueryClient, QueryClientProvider, useInfiniteQuery } from '@tanstack/react-query';
import { act, render, screen, waitFor } from '@testing-library/react';
import { AsyncView, LoadMore } from 'async-state-views';
import { useImperativeHandle, useState } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { checkInSight } from '../hosts/checks';
import { failed, loaded } from '../support/results';
import { view } from '../support/screen';

const region = () => document.querySelector('[data-async-announcer]');
const expectHeard = (words) => waitFor(() => expect(region()).toHaveTextContent(words));
const frames = () =>
  act(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

function mountPane(edge, { overflowX, keyOf = (_row, index) => index, ...options } = {}) {
  const requests = [];
  const client = new QueryClient();
  let setNewRows;
  function Pane({ ref }) {
    const [newRows, setRows] = useState([]);
    useImperativeHandle(ref, () => setRows);
    const query = useInfiniteQuery({
      queryKey: ['rows'],
      queryFn: ({ pageParam }) =>
        new Promise((resolve, reject) => requests.push({ pageParam, resolve, reject })),
      initialData: { pages: [0], pageParams: [0] },
      initialPageParam: 0,
      getNextPageParam: (page) => page + 1,
      getPreviousPageParam: (page) => page - 1,
      staleTime: Infinity,
      retry: false,
      ...options,
    });
    const more = <LoadMore query={query} edge={edge} auto />;
    const rowsOf = (page) => Array.from({ length: 30 }, (_, row) => `${page}/${row}`);
    return (
      <div id="pane" style={{ height: 200, overflow: 'auto' }}>
        <div style={{ overflowX }}>
          {edge === 'start' && more}
          <AsyncView query={query}>
            {({ pages }) => (
              <div>
                {[...pages.flatMap(rowsOf), ...newRows].map((row, index) => (
                  <p key={keyOf(row, index)}>{row}</p>
                ))}
              </div>
            )}
          </AsyncView>
          {edge === 'end' && more}
          {edge === 'start' && (
            <input style={{ display: 'block', position: 'sticky', bottom: 0 }} />
          )}
        </div>
      </div>
    );
  }
  render(
    <QueryClientProvider client={client}>
      <Pane ref={(set) => void (setNewRows = set)} />
    </QueryClientProvider>,
  );
  return {
    requests,
    client,
    append: (rows) => act(() => setNewRows(rows)),
    pane: document.getElementById('pane'),
  };
}

describe.each([
  ['end', 'visible', '0/29', 1],
  ['start', 'visible', '0/0', -1],
  ['start', 'hidden', '0/0', -1],
])('LoadMore at the %s, in a wrapper with overflow-x %s', (edge, overflowX, row, page) => {
  test('loads on coming into view, stops at a failure there, and keeps the scroll', async () => {
    const { requests, pane } = mountPane(edge, { overflowX });
    if (edge === 'end') {
      await frames();
      expect(requests).toEqual([]);
      pane.scrollTop = pane.scrollHeight;
    }
    const top = () => Math.round(screen.getByText(row).getBoundingClientRect().top);
    const before = top();

    await waitFor(() => expect(requests).toHaveLength(1));
    requests[0].reject({ status: 500 });
    const retry = await screen.findByRole('button', { name: 'Try again' });
    await frames();
    checkInSight(retry);
    expect([requests.length, view('notice'), top()]).toEqual([1, null, before]);

    act(() => retry.click());
    await waitFor(() => expect(requests).toHaveLength(2));
    requests[1].resolve(page);
    await screen.findByText(`${page}/0`);
    await frames();
    expect([requests.map(({ pageParam }) => pageParam), top()]).toEqual([[page, page], before]);
  });
});

describe('a chat that loads an earlier page', () => {
  const topOf = (row) => Math.round(screen.getByText(row).getBoundingClientRect().top);

  test.each([
    ['id', (row) => row],
    ['index', undefined],
  ])('stays still as messages arrive meanwhile, with rows keyed by %s', async (_name, keyOf) => {
    const { requests, append } = mountPane('start', { keyOf });
    const before = topOf('0/0');
    await waitFor(() => expect(requests).toHaveLength(1));
    await frames();
    append(['new 1', 'new 2', 'new 3']);
    expect(topOf('0/0')).toBe(before);

    requests[0].resolve(-1);
    await screen.findByText('-1/0');
    expect(topOf('0/0')).toBe(before);
  });

  test('stays still and asks once, though the last page is dropped for it', async () => {
    const { requests } = mountPane('start', {
      keyOf: (row) => row,
      maxPages: 2,
      initialData: { pages: [0, 1], pageParams: [0, 1] },
    });
    const before = topOf('0/0');
    await waitFor(() => expect(requests).toHaveLength(1));
    requests[0].resolve(-1);
    await screen.findByText('-1/0');
    await frames();
    await frames();
    expect([requests.length, topOf('0/0')]).toEqual([1, before]);
  });

  test('asks again for a page that a refresh cancelled', async () => {
    const { requests, client } = mountPane('start');
    await waitFor(() => expect(requests).toHaveLength(1));
    await frames();
    void client.invalidateQueries();
    await waitFor(() => expect(requests).toHaveLength(2));
    await frames();
    requests[1].resolve(0);
    await waitFor(() => expect(requests.map(({ pageParam }) => pageParam)).toEqual([-1, 0, -1]));
  });
});

test.each([
  ['an MUI Dialog', (content) => <Dialog open>{content}</Dialog>],
  ['an MUI Drawer', (content) => <Drawer open>{content}</Drawer>],
  [
    'an MUI Popover',
    (content) => (
      <Popover open anchorReference="none">
        {content}
      </Popover>
    ),
  ],
  [
    'a Radix Dialog',
    (content) => (
      <Radix.Root open>
        <Radix.Portal>
          <Radix.Content aria-describedby={undefined}>
            <Radix.Title>Members</Radix.Title>
            {content}
          </Radix.Content>
        </Radix.Portal>
      </Radix.Root>
    ),
  ],
])(
  'a failure in %s is heard, after something else was, and so is one after it',
  async (_name, open) => {
    const { rerender } = render(<AsyncView query={failed('Before it')} />);
    await expectHeard('Before it');

    for (const [words, place] of [
      ['Inside it', open],
      ['After it', (content) => content],
    ]) {
      rerender(place(<AsyncView query={loaded(1)} />));
      await frames();
      rerender(place(<AsyncView query={failed(words)} />));
      await expectHeard(words);
      expect(region().closest('[aria-hidden=true], [inert]')).toBeNull();
      expect(document.querySelector('[aria-modal=true]')?.contains(region())).not.toBe(false);
    }
  },
);

test('deleting the last row by keyboard moves the focus to Empty, which is announced', async () => {
  function Rows() {
    const [rows, setRows] = useState(['Delete']);
    return (
      <AsyncView query={loaded(rows)}>
        <button onClick={() => setRows([])}>{rows}</button>
      </AsyncView>
    );
  }
  render(<Rows />);
  screen.getByRole('button').focus();
  await act(() => userEvent.keyboard('{Enter}'));
  expect(view('empty')).toHaveFocus();
  await expectHeard('Nothing to show.');
});

test('failing cards are named together, and each button has its label', async () => {
  render(
    ['Sales', 'Stock'].map((label) => (
      <AsyncView key={label} label={label} query={failed('It is down', { refetch() {} })} />
    )),
  );
  await expectHeard('Sales, Stock: Something went wrong. It is down');
  expect(screen.getByRole('button', { name: 'Try again: Stock' })).toBeVisible();
});

test('a nested loader is visible in the frame in which its ancestor’s ends', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const app = (isLoading) => (
    <AsyncView isLoading={isLoading}>
      <AsyncView isLoading />
    </AsyncView>
  );
  const { rerender } = render(app(true));
  act(() => vi.advanceTimersByTime(600));
  rerender(app(false));
  expect(view('loader').checkVisibility({ visibilityProperty: true })).toBe(true);
});

test('after a test that ended under fake timers, an announcement is heard', async () => {
  render(<AsyncView query={failed('Its own')} />);
  await expectHeard(/^Something went wrong. Its own$/);
});

test('LoadMore is not there beside a loader that is being held', () => {
  render(
    <>
      <AsyncView isLoading />
      <LoadMore query={loaded([1])} hasMore onLoadMore={() => {}} />
    </>,
  );
  expect(view('load-more')).not.toBeVisible();
});
