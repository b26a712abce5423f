// Convex's real hooks and client, over a socket that the test answers.
import { act, render } from '@testing-library/react';
import { AsyncBoundary, AsyncView } from 'async-state-views';
import { ConvexProvider, ConvexReactClient, usePaginatedQuery, useQuery } from 'convex/react';
import { expect, onTestFinished, test } from 'vitest';
import { allowConsole } from '../../support/failOnConsole';
import { expectShown, shown, until, view } from '../../support/screen';

/** Convex writes a time as eight bytes, the lowest first. */
const timestamp = (tick) => btoa(String.fromCharCode(tick, 0, 0, 0, 0, 0, 0, 0));

function mount(useResult) {
  const server = { querySet: 0, queryId: undefined, socket: undefined };
  let version = { querySet: 0, identity: 0, ts: timestamp(0) };
  let tick = 0;

  class Socket {
    constructor() {
      server.socket = this;
      queueMicrotask(() => this.onopen());
    }
    send(text) {
      const { type, newVersion, modifications } = JSON.parse(text);
      if (type !== 'ModifyQuerySet') return;
      server.querySet = newVersion;
      server.queryId = modifications.findLast((it) => it.type === 'Add')?.queryId ?? server.queryId;
    }
    close() {
      this.onclose?.({ code: 1000 });
    }
  }
  const client = new ConvexReactClient('http://127.0.0.1:9', {
    webSocketConstructor: Socket,
    logger: false,
  });
  onTestFinished(() => void client.close());

  const Page = () => (
    <AsyncView query={useResult()}>{(rows) => <output>{rows.join()}</output>}</AsyncView>
  );
  render(
    <ConvexProvider client={client}>
      <AsyncBoundary>
        <Page />
      </AsyncBoundary>
    </ConvexProvider>,
  );

  return async function send(change) {
    await until(() => server.queryId !== undefined);
    const startVersion = version;
    version = { querySet: server.querySet, identity: 0, ts: timestamp(++tick) };
    const modifications = [{ queryId: server.queryId, logLines: [], journal: null, ...change }];
    const message = { type: 'Transition', startVersion, endVersion: version, modifications };
    await act(async () => server.socket.onmessage({ data: JSON.stringify(message) }));
  };
}

const updated = (value) => ({ type: 'QueryUpdated', value });
const useOrders = () => ({ data: useQuery('orders:list') });

test('`{ data }` is the loader, then the rows as they change', async () => {
  const send = mount(useOrders);
  expect(shown()).toBe('loader');
  await send(updated(['ant']));
  await expectShown('ant');
  await send(updated([]));
  await expectShown('empty');
});

test('a failed query throws, so a boundary shows it', async () => {
  allowConsole(/CONVEX/);
  const send = mount(useOrders);
  await send({ type: 'QueryFailed', errorMessage: 'Server Error' });
  await expectShown('error');
});

test('the bare value is refused with the way to pass it', () => {
  allowConsole(/async-state-views/);
  mount(() => useQuery('orders:list'));
  expect(view('error')).toHaveTextContent('query={{ data }}');
});

test.each([
  [['ant'], true, 'ant'],
  [[], true, 'empty'],
  [[], false, ''],
])('a first page of %j (the last: %s) shows "%s"', async (page, isDone, expected) => {
  const send = mount(() => usePaginatedQuery('orders:page', {}, { initialNumItems: 5 }));
  expect(shown()).toBe('loader');
  await send(updated({ page, isDone, continueCursor: 'a' }));
  await until(() => !view('loader'));
  expect(view('empty') ? 'empty' : document.querySelector('output').textContent).toBe(expected);
});
