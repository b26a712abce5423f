import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { startBackend } from '../../tests/support/backend';
import { allowConsole } from '../../tests/support/failOnConsole';
import { createQueryClient, tanstackVersions } from '../../tests/support/libraries';
import { expectBusy, expectShown, retryButton, shown, until } from '../../tests/support/screen';
import { queryViewsOn, rows } from '../../tests/support/queryViews';

const backend = startBackend();

describe.each(tanstackVersions)('$name', (version) => {
  const { Get, Pages, QueryBoundary } = queryViewsOn(version);

  let wrapper;
  beforeEach(() => void (wrapper = createQueryClient(version).Provider));

  test('hasLoading={false} calls the children at once, and keeps them when the data comes', async () => {
    render(
      <Get path="/items" hasLoading={false} isEmpty={(all) => all.length === 0}>
        {(data, query) => (
          <>
            <input />
            <output>{data ?? `fetching: ${query.isFetching}`}</output>
          </>
        )}
      </Get>,
      { wrapper },
    );
    expect(shown()).toBe('fetching: true');
    const input = screen.getByRole('textbox');
    await backend.succeed(['ant']);
    await expectShown('ant');
    expect(screen.getByRole('textbox')).toBe(input);
  });

  test('hasLoading={false} still shows a failure, and keeps the panel through a retry', async () => {
    render(<Get path="/items" hasLoading={false} />, { wrapper });
    await backend.fail();
    await expectShown('error');
    await userEvent.click(retryButton());
    await backend.next();
    await expectBusy(true);
  });

  test('hasViews={false} keeps the children through every state, and shows nothing else', async () => {
    render(
      <Get path="/items" hasViews={false}>
        {(data, query) => (
          <button onClick={() => query.refetch()}>
            <output>{query.isError ? 'failed' : (JSON.stringify(data) ?? 'waiting')}</output>
          </button>
        )}
      </Get>,
      { wrapper },
    );
    const button = screen.getByRole('button', { name: 'waiting' });
    await backend.fail();
    await expectShown('failed');
    await userEvent.click(button);
    await backend.succeed([]);
    await expectShown('[]');
    expect(screen.getByRole('button')).toBe(button);
  });

  test("an infinite query's failed first page shows the panel; a later one keeps the pages", async () => {
    const children = vi.fn((data, query) => (
      <button onClick={() => query.fetchNextPage()} disabled={query.isFetching}>
        {rows(data)}
      </button>
    ));
    render(<Pages minDuration={0}>{children}</Pages>, { wrapper });
    await backend.fail();
    await expectShown('error');
    expect(children).not.toHaveBeenCalled();

    await userEvent.click(retryButton());
    await backend.succeed(['ant']);
    await userEvent.click(await screen.findByText('ant'));
    await until(() => screen.getByRole('button').disabled);
    await backend.fail();
    await expectShown('ant + notice');

    await userEvent.click(retryButton());
    await backend.succeed(['bee']);
    await expectShown('ant,bee');
    expect(
      backend.requests.filter(({ signal }) => !signal.aborted).map(({ params }) => params.page),
    ).toEqual(['1', '1', '2', '2']);
  });

  test('throwOnError goes to the boundary, where retry refetches and resetKeys clear', async () => {
    allowConsole(/HTTP 500/);
    const app = (path) => (
      <QueryBoundary
        resetKeys={[path]}
        error={({ retry }) => (
          <button onClick={retry}>
            <output>caught</output>
          </button>
        )}
      >
        <Get path={path} throwOnError minDuration={0}>
          {rows}
        </Get>
      </QueryBoundary>
    );
    const { rerender } = render(app('/a'), { wrapper });
    await backend.fail();
    await userEvent.click(await screen.findByText('caught'));
    const retry = await backend.next();
    await expectShown('loader');
    retry.fail();
    await expectShown('caught');

    rerender(app('/b'));
    await backend.succeed(['bee']);
    await expectShown('bee');
  });

  test('retry in the boundary sends a new request for a failed suspense query', async () => {
    allowConsole(/HTTP 500/);
    const useSuspending = version.module[version.major === 5 ? 'useSuspenseQuery' : 'useQuery'];
    function Items() {
      return rows(
        useSuspending({ ...Get.options(['/items']), suspense: true, staleTime: Infinity }).data,
      );
    }
    await act(async () =>
      render(
        <QueryBoundary>
          <Items />
        </QueryBoundary>,
        { wrapper },
      ),
    );
    expect(shown()).toBe('loader');
    await backend.fail();
    await expectShown('error');

    await userEvent.click(retryButton());
    const failingRetry = await backend.next();
    await expectBusy(true);
    failingRetry.fail();
    await expectBusy(false);
    expect(retryButton()).toHaveFocus();

    await userEvent.click(retryButton());
    await backend.succeed(['ant']);
    await expectShown('ant');
    expect(backend.requests).toHaveLength(3);
  });
});
