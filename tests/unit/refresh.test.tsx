// What stays on screen through a refresh, and what a refresh costs.
import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AsyncView } from 'async-state-views';
import { Profiler, useEffect } from 'react';
import useSWR from 'swr';
import { describe, expect, test, vi } from 'vitest';
import { fetchJson, startBackend } from '../support/backend';
import { libraries, librariesThat, named, rowsOf } from '../support/libraries';
import { mount, mountItems } from '../support/mount';
import { expectBusy, expectShown, retryButton, shown, view } from '../support/screen';

const backend = startBackend();

describe.each(libraries)('$name', (library) => {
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
});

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
  async function countCommits({ startsCached, hook = 'useItems', ...props }) {
    const client = library.create();
    const onRender = vi.fn();
    const latest = {};
    function Owner() {
      const result = client[hook](hook === 'useItems' ? 'a' : undefined);
      useEffect(() => void (latest.result = result));
      return (
        <output>
          {result.isFetching || result.isValidating ? 'busy' : result.data && rowsOf(result.data)}
        </output>
      );
    }
    function Reader() {
      return (
        <AsyncView
          query={client[hook](hook === 'useItems' ? 'a' : undefined)}
          {...props}
          minDuration={0}
        />
      );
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

  test('nor with a function slot showing', async () => {
    expect(await countCommits({ startsCached: true, hasData: false, empty: () => null })).toBe(0);
  });

  test('nor on an infinite query', async () => {
    expect(await countCommits({ startsCached: true, hook: 'usePages' })).toBe(0);
  });

  test('unless showFetching is on', async () => {
    expect(await countCommits({ startsCached: true, showFetching: true })).toBeGreaterThan(0);
  });
});
