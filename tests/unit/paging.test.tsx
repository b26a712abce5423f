// Infinite lists, in each library that has them.
import { act } from '@testing-library/react';
import useSWRInfinite from 'swr/infinite';
import userEvent from '@testing-library/user-event';
import { describe, expect, test } from 'vitest';
import { fetchJson, startBackend } from '../support/backend';
import { librariesThat, named, tanstackVersions } from '../support/libraries';
import { mount } from '../support/mount';
import { expectBusy, expectShown, retryButton, shown, until, view } from '../support/screen';

const backend = startBackend();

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

test.each(tanstackVersions)(
  '$name: an empty page with a next one is not Empty',
  async ({ name }) => {
    mount(named(name), (client) => client.usePages({ getNextPageParam: () => 2 }), {
      children: <output>list</output>,
      isEmpty: ({ pages }) => pages.flat().length === 0,
    });
    await backend.succeed([]);
    await expectShown('list');
  },
);

test('SWR: a refresh that fails once the size is past the last page is no failed page', async () => {
  const { call, latest } = mount(named('SWR'), () =>
    useSWRInfinite(
      (index) => (index === 0 ? '/items' : null),
      (path) => fetchJson(path),
      { revalidateFirstPage: false },
    ),
  );
  await backend.succeed(['ant']);
  await expectShown('ant');
  await act(() => latest.result.setSize(2));

  call('refresh');
  await backend.fail();
  await expectShown('notice + ant');
  expect(view('notice')).toHaveAttribute('data-reason', 'refresh');
});
