// Every kind of result through an outage. What is shown and what is said must be true, and said once.
import * as apollo4 from '@apollo/client';
import * as apollo4React from '@apollo/client/react';
import { act } from '@testing-library/react';
import * as apollo3 from 'apollo-client-3';
import { describe, expect, onTestFinished, test } from 'vitest';
import useSWRSubscription from 'swr/subscription';
import * as urql from 'urql';
import { fetchJson } from '../support/backend';
import { hooksThatKeepOldData } from '../support/keepsOldData';
import { libraries, librariesThat } from '../support/libraries';
import { mount } from '../support/mount';
import { watchPage } from '../support/outage';

const stale = 'Couldn’t refresh. This may be out of date.';
const load = () => fetchJson('/items');

/** Of these, react-use drops its value as it fails, and a copy of `[]` looks like a fresh start. */
const forgetsItsAnswer = (name, rows) =>
  /react-use/.test(name) || (/copies/.test(name) && rows.length === 0);
/** Their results look the same for a poll and for another id, so only `resetKeys` can tell. */
const viewPropsFor = (name) =>
  /home-made|clears|Apollo Client 4 stream/.test(name) ? { resetKeys: ['a'] } : {};

const otherHooks = Object.entries(hooksThatKeepOldData).map(([name, useRecord]) => ({
  name,
  can: {},
  create: () => ({
    useItems: () => useRecord(load, 'a'),
    refresh: (result) => (result.refetch ?? result.refresh)(),
  }),
}));
const useItems = (client) => client.useItems('a', { notify: true });

async function start(library, firstAnswer, useResult = useItems, viewProps = {}) {
  const page = watchPage();
  const mounted = mount(library, useResult, viewProps);
  await (firstAnswer ? page.succeed(firstAnswer) : page.fail());
  page.news();
  /** A request that no person asked for, as a poll or a return to the tab makes. */
  const poll = () => mounted.call('refresh');
  return { page, poll, ...mounted };
}

describe.each([...libraries, ...otherHooks])('$name', (library) => {
  test.each(
    [
      [['ant'], 'ant'],
      [[], 'empty'],
    ].filter(([rows]) => !forgetsItsAnswer(library.name, rows)),
  )('a poll that keeps failing beside %j is told once, and so is its end', async (rows, view) => {
    const { page, poll } = await start(library, rows);
    for (let count = 0; count < 3; count++) {
      poll();
      await page.fail();
    }
    expect(page.news()).toEqual({ shown: [`notice + ${view}`], said: [stale] });

    poll();
    await page.succeed(['bee']);
    expect(page.news()).toEqual({ shown: ['bee'], said: ['Loaded.'] });
  });

  test('a poll that has never worked keeps its panel, and says no more', async () => {
    const { page, poll } = await start(library, undefined, useItems, viewPropsFor(library.name));
    for (let count = 0; count < 2; count++) {
      poll();
      await page.fail();
    }
    expect(page.news()).toEqual({ shown: [], said: [] });

    poll();
    await page.succeed(['ant']);
    expect(page.news()).toEqual({ shown: ['ant'], said: ['Loaded.'] });
  });
});

describe.each(librariesThat('graphql'))('$name', (library) => {
  const useDocument = (client) => client.useDocument('{ items }');

  test.each([[null], [{ items: null }]])(
    'a refresh that fails whole, with %j for its data, is a failed refresh',
    async (data) => {
      const { page, poll } = await start(library, ['ant'], useDocument);
      for (let count = 0; count < 3; count++) {
        poll();
        await page.respond({ data, errors: [{ message: 'INTERNAL' }] }, 200);
      }
      expect(page.news()).toEqual({ shown: ['notice + ant'], said: [stale] });

      poll();
      await page.succeed(['ant']);
      expect(page.news()).toEqual({ shown: ['ant'], said: ['Loaded.'] });
    },
  );
});

const source = 'subscription { items }';

function overApollo(core, hooks) {
  return (connect) => {
    const link = new core.ApolloLink(() => new core.Observable(connect));
    const cache = new core.InMemoryCache();
    const client = new core.ApolloClient({ cache, link, devtools: { enabled: false } });
    return {
      useItems: () => hooks.useSubscription(core.gql(source), { client }),
      refresh: (result) => result.restart(),
    };
  };
}

const streams = {
  'Apollo Client 4': overApollo(apollo4, apollo4React),
  'Apollo Client 3': overApollo(apollo3, apollo3),
  urql(connect) {
    const forwardSubscription = () => ({ subscribe: (sink) => ({ unsubscribe: connect(sink) }) });
    const exchanges = [urql.subscriptionExchange({ forwardSubscription })];
    const client = new urql.Client({ url: '/graphql', exchanges });
    return {
      Provider: ({ children }) => <urql.Provider value={client}>{children}</urql.Provider>,
      useItems: () => urql.useSubscription({ query: source }),
      refresh: ([, restart]) => restart(),
    };
  },
  SWR: (connect) => ({
    useItems: () =>
      useSWRSubscription('outage', (_key, { next }) =>
        connect({ next: ({ data }) => next(null, data), error: next }),
      ),
    // Its socket reconnects by itself.
    refresh() {},
  }),
};

test.each(Object.keys(streams))(
  '%s: a stream that keeps dropping is told once, and has loaded only with its next message',
  async (name) => {
    const page = watchPage();
    const sinks = new Set();
    const connect = (sink) => sinks.add(sink) && (() => void sinks.delete(sink));
    const { call } = mount(
      { create: () => streams[name](connect) },
      useItems,
      viewPropsFor(`${name} stream`),
    );
    async function each(action) {
      await page.wait();
      await act(async () => [...sinks].forEach(action));
      await page.wait();
    }
    await each((sink) => sink.next({ data: { items: ['ant'] } }));
    page.news();

    for (let count = 0; count < 3; count++) {
      await each((sink) => sink.error(new TypeError('Socket closed')));
      call('refresh');
    }
    await page.wait();
    expect(page.news()).toEqual({ shown: ['notice + ant'], said: [stale] });

    await each((sink) => sink.next({ data: { items: ['bee'] } }));
    expect(page.news()).toEqual({ shown: ['bee'], said: ['Loaded.'] });
  },
);

describe.each(librariesThat('pause'))('$name, paused', (library) => {
  const offline = 'You’re offline. Waiting for a connection.';
  const setOnline = (isOnline) => act(() => library.module.onlineManager.setOnline(isOnline));

  async function pause() {
    onTestFinished(() => library.module.onlineManager.setOnline(true));
    const started = await start(library, ['ant']);
    setOnline(false);
    started.poll();
    await started.page.wait();
    started.poll();
    await started.page.wait();
    expect(started.page.news()).toEqual({ shown: ['notice + ant'], said: [offline] });

    setOnline(true);
    await started.page.wait();
    expect(started.page.news().said, 'before the answer').toEqual([]);
    return started;
  }

  test('has loaded only once the answer has come', async () => {
    const { page } = await pause();
    await page.succeed(['ant']);
    expect(page.news().said).toEqual(['Loaded.']);
  });

  test('and then failing, has not loaded at all', async () => {
    const { page } = await pause();
    await page.fail();
    expect(page.news()).toEqual({ shown: ['notice + ant'], said: [stale] });
  });
});
