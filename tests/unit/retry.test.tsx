// What retry sends, and what it leaves alone.
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AsyncView, ErrorPanel } from 'async-state-views';
import { useEffect } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { startBackend } from '../support/backend';
import { libraries, librariesThat, cachingLibraries, rowsOf } from '../support/libraries';
import { mount, mountItems } from '../support/mount';
import { expectBusy, expectShown, retryButton, shown, until, view } from '../support/screen';

const backend = startBackend();

describe.each(libraries)('$name', (library) => {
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
