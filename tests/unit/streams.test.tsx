// Subscriptions, streams and fragments. The transport is held by hand; the hooks are the real ones.
import * as apollo4 from '@apollo/client';
import { GraphQL17Alpha9Handler } from '@apollo/client/incremental';
import * as apollo4React from '@apollo/client/react';
import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import * as apollo3 from 'apollo-client-3';
import { AsyncView } from 'async-state-views';
import { Suspense } from 'react';
import useSWRSubscription from 'swr/subscription';
import * as urql from 'urql';
import { describe, expect, test } from 'vitest';
import { mount } from '../support/mount';
import { expectBusy, expectShown, retryButton, shown, until } from '../support/screen';

function createSocket() {
  const open = new Set();
  const each = async (action) => {
    await until(() => open.size > 0);
    await act(async () => [...open].forEach(action));
  };
  return {
    open,
    connect(sink) {
      open.add(sink);
      return () => open.delete(sink);
    },
    send: (payload) => each((sink) => sink.next(payload)),
    drop: () =>
      each((sink) => {
        open.delete(sink);
        sink.error(new Error('Socket closed'));
      }),
  };
}

const subscription = 'subscription Items($key: String) { items(key: $key) }';

const apolloClient = (core, socket, options) =>
  new core.ApolloClient({
    cache: new core.InMemoryCache(),
    link: new core.ApolloLink(() => new core.Observable(socket.connect)),
    devtools: { enabled: false },
    ...options,
  });

const apollo = (name, core, hooks) => ({
  name,
  connect(socket) {
    const client = apolloClient(core, socket);
    const document = core.gql(subscription);
    return { useItems: (key) => hooks.useSubscription(document, { client, variables: { key } }) };
  },
});

function urqlOver(socket) {
  const forwardSubscription = () => ({
    subscribe: (sink) => ({ unsubscribe: socket.connect(sink) }),
  });
  const client = new urql.Client({
    url: '/graphql',
    exchanges: [urql.subscriptionExchange({ forwardSubscription, enableAllOperations: true })],
  });
  return {
    Provider: ({ children }) => <urql.Provider value={client}>{children}</urql.Provider>,
    useItems: (key) => urql.useSubscription({ query: subscription, variables: { key } }),
  };
}

describe.each([
  apollo('Apollo Client 4', apollo4, apollo4React),
  apollo('Apollo Client 3', apollo3, apollo3),
  { name: 'urql', connect: urqlOver },
])('a subscription of $name', ({ connect }) => {
  async function start(items = ['ant']) {
    const socket = createSocket();
    const mounted = mount({ create: () => connect(socket) }, (client, { id = 'a' }) =>
      client.useItems(id),
    );
    expect(shown()).toBe('loader');
    await socket.send({ data: { items } });
    return { socket, ...mounted };
  }

  test('keeps its data when the socket drops, and retry restarts it', async () => {
    const { socket } = await start();
    const content = await screen.findByText('ant');
    await socket.drop();
    await expectShown('notice + ant');
    await expectBusy(false);

    await userEvent.click(retryButton());
    await until(() => socket.open.size > 0);
    expect(shown()).toBe('notice + ant');
    await socket.send({ data: { items: ['bee'] } });
    await expectShown('bee');
    expect(screen.getByText('bee')).toBe(content);
  });

  test.each([false, true])(
    'shows the panel when new variables fail (after a drop: %s)',
    async (dropsFirst) => {
      const { socket, setProps } = await start();
      await expectShown('ant');
      if (dropsFirst) await socket.drop();
      setProps({ id: 'b' });
      await socket.drop();
      await expectShown('error');
      await expectBusy(false);
    },
  );

  test('is empty with no rows', async () => {
    await start([]);
    await expectShown('empty');
  });
});

test('useSWRSubscription: loader, data, and a notice with no dead button', async () => {
  const socket = createSocket();
  mount({ create: () => ({}) }, () =>
    useSWRSubscription('feed', (_key, { next }) =>
      socket.connect({ next: (rows) => next(null, rows), error: next }),
    ),
  );
  expect(shown()).toBe('loader');
  await socket.send(['ant']);
  await expectShown('ant');
  await socket.drop();
  await expectShown('notice + ant');
  expect(screen.queryByText('Try again')).toBeNull();
});

describe('a stream that has sent no row yet shows the loader', () => {
  const query = 'query Items { items @stream }';

  test('Apollo Client 4', async () => {
    const socket = createSocket();
    const client = apolloClient(apollo4, socket, {
      incrementalHandler: new GraphQL17Alpha9Handler(),
    });
    const document = apollo4.gql(query);
    mount({ create: () => ({}) }, () => apollo4React.useQuery(document, { client }));
    await socket.send({
      data: { items: [] },
      pending: [{ id: '0', path: ['items'] }],
      hasNext: true,
    });
    expect(shown()).toBe('loader');
    await socket.send({ incremental: [{ id: '0', items: ['ant'] }], hasNext: true });
    await expectShown('ant');
  });

  test('urql', async () => {
    const socket = createSocket();
    mount({ create: () => urqlOver(socket) }, () => urql.useQuery({ query }));
    await socket.send({ data: { items: [] }, hasNext: true });
    expect(shown()).toBe('loader');
    await socket.send({ hasNext: false });
    await expectShown('empty');
  });
});

describe.each([
  ['Apollo Client 4', apollo4, apollo4React],
  ['Apollo Client 3', apollo3, apollo3],
])('%s', (_name, core, hooks) => {
  test('useFragment is idle until the cache has all of it', async () => {
    const client = apolloClient(core, createSocket());
    const fragment = core.gql('fragment Named on Ant { name }');
    mount({ create: () => ({}) }, () => hooks.useFragment({ client, fragment, from: 'Ant:1' }), {
      children: ({ name }) => <output>{name}</output>,
    });
    expect(shown()).toBe('nothing');
    act(
      () =>
        void client.writeFragment({
          id: 'Ant:1',
          fragment,
          data: { __typename: 'Ant', name: 'Ada' },
        }),
    );
    await expectShown('Ada');
  });

  test('useSuspenseQuery with no rows is empty', async () => {
    const socket = createSocket();
    const client = apolloClient(core, socket);
    const document = core.gql('query Items { items }');
    const Items = () => <AsyncView query={hooks.useSuspenseQuery(document, { client })} />;
    await act(async () =>
      render(
        <Suspense>
          <Items />
        </Suspense>,
      ),
    );
    await socket.send({ data: { items: [] } });
    await expectShown('empty');
  });
});
