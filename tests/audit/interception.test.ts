import axios from 'axios';
import { createServer } from 'node:http';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { pageTraffic } from '../../src/requests/pageTraffic';

const answers = {
  '/orders': { items: [{ id: 1 }], total: 1 },
  '/members': [{ id: 1 }],
  '/graphql': { data: { films: [{ id: 1 }] } },
};
const received = [];
const server = createServer(async (request, response) => {
  let body = '';
  for await (const chunk of request) body += chunk;
  const { method, url, headers } = request;
  if (method !== 'OPTIONS') received.push({ method, url, body, team: headers['x-team'] });
  response.writeHead(200, {
    'Content-Type': 'application/json',
    'Access-Control-Allow-Origin': '*',
    'Access-Control-Allow-Headers': headers['access-control-request-headers'] ?? '',
  });
  response.end(JSON.stringify(answers[url]));
});
let origin;

beforeAll(async () => {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  origin = `http://127.0.0.1:${server.address().port}`;
});
afterAll(() => {
  server.closeAllConnections();
  server.close();
});
afterEach(() => {
  received.length = 0;
  Object.assign(pageTraffic(), { storyPlan: undefined, isRefetching: false }).watchers.clear();
});

function plan(state?, request?) {
  pageTraffic().storyPlan = state && { state, request };
  const seen = [];
  pageTraffic().watchers.add(({ endpoint }) => void seen.push(endpoint));
  return seen;
}

const headers = { 'x-team': 'blue', 'content-type': 'application/json' };
const initOf = (data) => ({ headers, method: data ? 'POST' : 'GET', body: JSON.stringify(data) });
const read = async (response) => ({ status: response.status, data: await response.json() });
const clients = {
  fetch: (path, data?) => fetch(origin + path, initOf(data)).then(read),
  'fetch of a Request': (path, data?) => fetch(new Request(origin + path, initOf(data))).then(read),
  XMLHttpRequest: (path, data?) =>
    axios({
      url: origin + path,
      method: data ? 'post' : 'get',
      data,
      headers,
      adapter: 'xhr',
      validateStatus: null,
    }),
};
const query = { query: 'query Films { films { id } }' };

describe.each(Object.entries(clients))('%s', (_name, ask) => {
  test('with no state, a request passes unchanged and is counted once', async () => {
    const seen = plan();
    expect((await ask('/graphql', query)).data).toEqual(answers['/graphql']);
    expect(received).toEqual([
      { method: 'POST', url: '/graphql', body: JSON.stringify(query), team: 'blue' },
    ]);
    expect(seen).toMatchObject([{ slug: 'query-films' }]);
  });

  test('a read fails or drops without reaching the server', async () => {
    plan('requestFails');
    expect((await ask('/orders')).status).toBe(503);
    expect((await ask('/graphql', query)).data.errors).toHaveLength(1);
    plan('requestDrops');
    await expect(ask('/orders')).rejects.toThrow(/Failed to fetch|Network Error/);
    expect(received).toEqual([]);
  });

  test('an emptied answer is the real one without its rows', async () => {
    const seen = plan('requestEmpty');
    expect((await ask('/orders')).data).toEqual({ items: [], total: 0 });
    expect((await ask('/graphql', query)).data).toEqual({ data: { films: [] } });
    expect(received.map(({ team }) => team)).toEqual(['blue', 'blue']);
    expect(seen).toHaveLength(2);
  });

  test('a held endpoint holds no other, and no write', async () => {
    const seen = plan();
    await ask('/orders');
    plan('requestPending', seen[0].slug);
    const onEnd = vi.fn();
    ask('/orders').then(onEnd, onEnd);
    expect((await ask('/members')).status).toBe(200);
    plan('requestPending');
    expect((await ask('/orders', { id: 2 })).status).toBe(200);
    expect((await ask('/graphql', { query: 'mutation M { m }' })).status).toBe(200);
    expect(onEnd).not.toHaveBeenCalled();
  });

  test('refetchFails fails only once the page has been prompted', async () => {
    plan('refetchFails');
    expect((await ask('/orders')).status).toBe(200);
    pageTraffic().isRefetching = true;
    expect((await ask('/orders')).status).toBe(503);
  });
});

test('a mock that is set later, and hands requests on, is seen once and can be overruled', async () => {
  const seen = plan();
  const real = fetch;
  globalThis.fetch = vi.fn((...args) => real(...args));
  await clients.fetch('/orders');
  expect(fetch).toHaveBeenCalledOnce();
  expect(seen).toHaveLength(1);

  plan('requestFails');
  expect((await clients.fetch('/orders')).status).toBe(503);
  globalThis.fetch = real;
});

test('a held request can still be aborted', async () => {
  plan('requestPending');
  const controller = new AbortController();
  const answer = fetch(`${origin}/orders`, { signal: controller.signal });
  controller.abort('gone');
  await expect(answer).rejects.toBe('gone');
});
