// A library's result that an app has spread, renamed, picked from or given a default.
import { screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, test } from 'vitest';
import { startBackend } from '../support/backend';
import { cachingLibraries, named } from '../support/libraries';
import { mount } from '../support/mount';
import { expectShown, retryButton, shown } from '../support/screen';

const backend = startBackend();

const reshapes = {
  'a default': (state) => ({ ...state, data: state.data ?? [] }),
  'a renamed field': ({ data, ...rest }) => ({ todos: data, ...rest }),
  'a renamed field with a default': ({ data = [], ...rest }) => ({ ...rest, todos: data }),
};

describe.each(cachingLibraries)('$name', (library) => {
  test.each(Object.keys(reshapes))('with %s, it is read in every state', async (name) => {
    const reshape = (result) =>
      Array.isArray(result) ? [reshapes[name](result[0]), result[1]] : reshapes[name](result);
    const { call, setProps } = mount(
      library,
      (client, { enabled }) => reshape(client.useItems('a', { enabled })),
      { initialProps: { enabled: false } },
    );
    // With a default, SWR's null key looks exactly like a cached empty list.
    expect(shown()).toBe(library === named('SWR') && /default/.test(name) ? 'empty' : 'nothing');

    setProps({ enabled: true });
    await expectShown('loader');
    await backend.fail();
    await expectShown('error');
    await userEvent.click(retryButton());
    await backend.succeed(['ant']);
    await expectShown('ant');

    call('refresh');
    await backend.fail();
    await expectShown('notice + ant');
    await userEvent.click(retryButton());
    await backend.succeed([]);
    await expectShown('empty');
  });
});

describe.each(cachingLibraries)('$name', (library) => {
  test.each([
    'userData',
    'orderStatus',
    'authState',
    'failedJobs',
    'errorLog',
    'createdAt',
    'searchArgs',
    'context',
  ])("data renamed to %s is not taken for one of the library's own fields", async (name) => {
    const rename = ({ data, ...rest }) => ({ ...rest, [name]: data });
    mount(library, (client) => {
      const result = client.useItems('a');
      return Array.isArray(result) ? [rename(result[0]), result[1]] : rename(result);
    });
    await backend.succeed(['ant']);
    await expectShown('ant');
  });
});

test("SWR's fields with a `refetch` of the app's own retry through that", async () => {
  mount(named('SWR'), (client) => {
    const { data, error, isLoading, isValidating, mutate } = client.useItems('a');
    return { data, error, isLoading, isValidating, refetch: () => mutate() };
  });
  await backend.fail();
  await expectShown('error');
  await userEvent.click(retryButton());
  await backend.succeed(['ant']);
  await expectShown('ant');
});

test("RTK Query's useQueryState cannot be repeated, so it gets no button", async () => {
  mount(named('RTK'), (client) => {
    client.useItems('a');
    return client.useItemsState('a');
  });
  await backend.fail();
  await expectShown('error');
  expect(screen.queryByRole('button')).toBeNull();
});

describe.each(['SWR', 'RTK', 'Apollo Client 4', 'Apollo Client 3'])('%s', (name) => {
  test('a renamed error beside a default is a failure, not Empty', async () => {
    mount(named(name), (client) => {
      const { data = [], error, ...rest } = client.useItems('a');
      return { ...rest, todos: data, errorMessage: error && 'Your plan has expired.' };
    });
    await backend.fail();
    await expectShown('error');
    expect(screen.getByText('Your plan has expired.')).toBeVisible();
    await userEvent.click(retryButton());
    await backend.succeed(['ant']);
    await expectShown('ant');
  });

  test('an error of the app’s own beside a healthy result is not the query’s', async () => {
    mount(named(name), (client) => ({ ...client.useItems('a'), saveError: 'No.' }));
    await backend.succeed(['ant']);
    await expectShown('ant');
  });
});

test('SWR with its flag and its error renamed', async () => {
  mount(named('SWR'), (client) => {
    const { data = [], error, isLoading, isValidating, mutate } = client.useItems('a');
    return { todos: data, loading: isLoading, isError: error, isValidating, mutate };
  });
  expect(shown()).toBe('loader');
  await backend.fail();
  await expectShown('error');
});

test.each(['TanStack Query 5', 'RTK', 'SWR'])(
  '%s: a query that is given the state of the one it depends on',
  async (name) => {
    mount(named(name), (client) => {
      const user = client.useItems('user');
      const projects = client.useItems('projects', { enabled: !!user.data });
      const isLoading = user.isLoading || projects.isLoading;
      return { ...projects, isLoading, error: user.error ?? projects.error };
    });
    await expectShown('loader');
    await backend.fail();
    await expectShown('error');
  },
);

test('urql’s state without its function is read, and has no button', async () => {
  const { setProps } = mount(
    named('urql'),
    (client, { id, enabled = true }) => client.useItems(id, { enabled })[0],
    {
      initialProps: { id: 'a', enabled: false },
    },
  );
  expect(shown()).toBe('nothing');
  setProps({ id: 'a' });
  await backend.succeed([]);
  await expectShown('empty');
  setProps({ id: 'b' });
  await backend.fail();
  await expectShown('error');
  expect(screen.queryByRole('button')).toBeNull();
});

test('SWR: the last key’s rows are not shown for a failed key, even filtered', async () => {
  const { setProps } = mount(named('SWR'), (client, { id = 'a' }) => {
    const result = client.useItems(id, { keep: true });
    return { ...result, data: result.data?.filter(Boolean) };
  });
  await backend.succeed(['ant']);
  await expectShown('ant');
  setProps({ id: 'b' });
  await backend.fail();
  await expectShown('error');
});
