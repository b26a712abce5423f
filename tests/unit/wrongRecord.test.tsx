// Sequences in which a library still holds another request's data, or only seems to.
import * as tanstack5 from '@tanstack/react-query';
import { configureStore } from '@reduxjs/toolkit';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { act, screen } from '@testing-library/react';
import { Provider } from 'react-redux';
import useSWRImmutable from 'swr/immutable';
import { describe, expect, test } from 'vitest';
import { fetchJson, origin, startBackend } from '../support/backend';
import { cachingLibraries, named, tanstackVersions } from '../support/libraries';
import { mount, mountItems } from '../support/mount';
import { expectShown, shown, until } from '../support/screen';

const backend = startBackend();
const asText = (data) => <output>{String(data)}</output>;

test("RTK Query: a new id for which nothing is found is empty, not the last id's record", async () => {
  const api = createApi({
    baseQuery: fetchBaseQuery({ baseUrl: origin }),
    endpoints: (build) => ({
      first: build.query({ query: (id) => `/items?key=${id}`, transformResponse: (all) => all[0] }),
    }),
  });
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (defaults) =>
      defaults({ immutableCheck: false, serializableCheck: false }).concat(api.middleware),
  });
  const library = {
    create: () => ({ Provider: ({ children }) => <Provider store={store}>{children}</Provider> }),
  };
  const { setProps } = mount(library, (_client, { id = 'a' }) => api.useFirstQuery(id), {
    children: asText,
  });
  await backend.succeed(['ant']);
  await expectShown('ant');

  setProps({ id: 'b' });
  await backend.succeed([]);
  await expectShown('empty');
});

describe.each(tanstackVersions)(
  '$name, with a select that throws on no rows',
  ({ name, module, major }) => {
    const select = (rows) => rows[0].toUpperCase();
    const keepPrevious =
      major === 5 ? { placeholderData: tanstack5.keepPreviousData } : { keepPreviousData: true };

    function mountSelecting(options) {
      return mount(
        named(name),
        (_client, { id = 'a' }) => ({
          ...module.useQuery({
            queryKey: [id],
            queryFn: () => fetchJson(`/items?key=${id}`),
            select,
            staleTime: Infinity,
            ...options,
          }),
        }),
        { children: asText },
      );
    }

    test.each([{}, keepPrevious])(
      "a new id shows the panel, not the last id's record (%o)",
      async (options) => {
        const { setProps } = mountSelecting(options);
        await backend.succeed(['ant']);
        await expectShown('ANT');
        setProps({ id: 'b' });
        await backend.succeed([]);
        await expectShown('error');

        // The same again, now from the cache.
        setProps({ id: 'a' });
        await until(() => shown().endsWith('ANT') || shown() === 'error');
        setProps({ id: 'b' });
        expect(shown()).toBe('error');
      },
    );

    test('a refresh of the same id keeps the content', async () => {
      const { call } = mountSelecting();
      await backend.succeed(['ant']);
      await expectShown('ANT');
      call('refresh');
      await backend.succeed([]);
      await expectShown('notice + ANT');
    });
  },
);

test.each(cachingLibraries)(
  '$name: after the cache is reset, a failure brings nothing back',
  async (library) => {
    const { client } = mountItems(library, { initialProps: { keep: true, notify: true } });
    await backend.succeed(['ant']);
    await expectShown('ant');
    act(() => void client.resetCache());
    await backend.fail();
    await expectShown('error');
  },
);

test('SWR: a fallback for each of two keys stays when its refresh fails', async () => {
  const fallback = { '/a': ['ant'], '/b': ['bee'] };
  const { setProps, call } = mount(named('SWR'), (_client, { id = '/a' }) =>
    useSWRImmutable(id, (path) => fetchJson(path), { fallback }),
  );
  setProps({ id: '/b' });
  const content = screen.getByText('bee');
  call('refresh');
  await backend.fail();
  await expectShown('notice + bee');
  expect(screen.getByText('bee')).toBe(content);
});

test('SWR: a key whose refresh had failed comes back with its content', async () => {
  const { setProps, call } = mountItems(named('SWR'), { initialProps: { keep: true } });
  await backend.succeed(['ant']);
  const content = await screen.findByText('ant');
  call('refresh');
  await backend.fail();
  await expectShown('notice + ant');

  setProps({ id: 'b', keep: true });
  await backend.next();
  setProps({ id: 'a', keep: true });
  expect(shown()).toBe('notice + ant');
  expect(screen.getByText('ant')).toBe(content);
});

test.each([
  ['a', 'notice + ant'],
  ['b', 'error'],
])(
  'urql: after a pause, a network-only request for %s that fails shows %s',
  async (id, expected) => {
    const requestPolicy = 'network-only';
    const { setProps } = mountItems(named('urql'), { initialProps: { requestPolicy } });
    await backend.succeed(['ant']);
    await expectShown('ant');
    setProps({ requestPolicy, enabled: false });
    setProps({ requestPolicy, id });
    await backend.fail();
    await expectShown(expected);
  },
);

// Apollo Client 3 holds on to the data itself then.
test.each(cachingLibraries.filter(({ can }) => !can.hideRefresh))(
  '$name: a reset that follows a failed refresh brings nothing back either',
  async (library) => {
    const { client, call } = mountItems(library, { initialProps: { notify: true } });
    await backend.succeed(['ant']);
    await expectShown('ant');
    call('refresh');
    await backend.fail();
    await expectShown('notice + ant');

    act(() => void client.resetCache());
    await backend.fail();
    await expectShown('error');
  },
);

test("urql: a pause does not make the last client's data this one's", async () => {
  const { client, setProps } = mountItems(named('urql'));
  await backend.succeed(['ant']);
  await expectShown('ant');
  act(() => client.resetCache());
  setProps({ enabled: false });
  setProps({});
  await backend.fail();
  await expectShown('error');
});

test("SWR: a key that had failed comes back with its panel, not the last key's record", async () => {
  const { setProps } = mountItems(named('SWR'), { initialProps: { keep: true } });
  await backend.fail();
  await expectShown('error');
  setProps({ id: 'b', keep: true });
  await backend.succeed(['bee']);
  await expectShown('bee');
  setProps({ id: 'a', keep: true });
  expect(shown()).toBe('error');
});

test.each(['Apollo Client 4', 'Apollo Client 3'])(
  "%s: a view that turns to another document, which has failed, drops the first one's data",
  async (name) => {
    const { setProps } = mount(named(name), (client, { tab }) => {
      const inbox = client.useDocument('query Inbox { items }');
      const archive = client.useDocument('query Archive { archived }');
      return tab === 'archive' ? archive : inbox;
    });
    await backend.succeed(['ant']);
    await backend.fail();
    await expectShown('ant');
    setProps({ tab: 'archive' });
    await expectShown('error');
  },
);
