// `describeError` on what the real clients throw.
import * as apollo4 from '@apollo/client';
import { fetchBaseQuery } from '@reduxjs/toolkit/query';
import { render, screen } from '@testing-library/react';
import * as apollo3 from 'apollo-client-3';
import { describeError, ErrorPanel } from 'async-state-views';
import axios from 'axios';
import ky from 'ky';
import { http, HttpResponse } from 'msw';
import { createMemoryRouter, data } from 'react-router';
import * as urql from 'urql';
import { describe, expect, test } from 'vitest';
import { origin, startBackend } from '../support/backend';

const { server } = startBackend();
const url = `${origin}/thing`;
const rejection = (promise) =>
  promise.then(
    () => expect.fail('The request succeeded.'),
    (error) => error,
  );

const apollo = (core) => () =>
  rejection(
    new core.ApolloClient({
      cache: new core.InMemoryCache(),
      link: new core.HttpLink({ uri: url }),
      devtools: { enabled: false },
    }).query({ query: core.gql('query Thing { thing }') }),
  );

const clients = {
  fetch: (timeout) =>
    fetch(url, { signal: timeout && AbortSignal.timeout(timeout) }).catch((error) => error),
  axios: (timeout) => rejection(axios.get(url, { timeout, adapter: timeout ? 'fetch' : 'xhr' })),
  ky: (timeout) => rejection(ky.get(url, { retry: 0, timeout: timeout ?? false })),
  'RTK Query': async (timeout) => {
    const api = { signal: new AbortController().signal, abort() {}, getState() {} };
    return (await fetchBaseQuery({ timeout })(url, api, {})).error;
  },
  'Apollo Client 3': apollo(apollo3),
  'Apollo Client 4': apollo(apollo4),
  urql: async () => {
    const client = new urql.Client({
      url,
      exchanges: [urql.fetchExchange],
      preferGetMethod: false,
    });
    return (await client.query('query Thing { thing }', {})).error;
  },
};
const graphqlClients = ['Apollo Client 3', 'Apollo Client 4', 'urql'];

function errorFrom(client, respond, timeout) {
  server.use(http.all(url, respond));
  return clients[client](timeout);
}
const describeFrom = async (...args) => describeError(await errorFrom(...args));

describe.each(Object.keys(clients))('%s', (client) => {
  test.each([
    [401, 'unauthenticated'],
    [403, 'forbidden'],
    [404, 'not-found'],
    [429, 'rate-limited'],
    [500, 'server'],
  ])('status %i is %s, with no status line for a message', async (status, kind) => {
    const described = await describeFrom(client, () => HttpResponse.json({}, { status }));
    expect(described).toMatchObject({ kind, status, message: undefined });
    expect(described.details).toContain(String(status));
  });

  test('a dropped connection is the network', async () => {
    expect(await describeFrom(client, () => HttpResponse.error())).toMatchObject({
      kind: 'network',
      message: undefined,
    });
  });

  test("a proxy's HTML page is never the message", async () => {
    const page = () => HttpResponse.html('<h1>Bad request</h1>', { status: 400 });
    expect(await describeFrom(client, page)).toMatchObject({ status: 400, message: undefined });
  });
});

test.each(['fetch', 'axios', 'ky', 'RTK Query'])(
  '%s: running out of time is a timeout',
  async (client) => {
    expect((await describeFrom(client, () => new Promise(() => {}), 1)).kind).toBe('timeout');
  },
);

test.each(['axios', 'RTK Query', 'Apollo Client 3', 'Apollo Client 4'])(
  "%s: a 4xx body's sentence is the message",
  async (client) => {
    const conflict = () => HttpResponse.json({ detail: 'That name is taken.' }, { status: 409 });
    expect((await describeFrom(client, conflict)).message).toBe('That name is taken.');
  },
);

test.each(graphqlClients)('%s: a GraphQL error gives its sentence and its code', async (client) => {
  const errors = [{ message: 'Only admins can see this.', extensions: { code: 'FORBIDDEN' } }];
  expect(await describeFrom(client, () => HttpResponse.json({ errors }))).toMatchObject({
    kind: 'forbidden',
    message: 'Only admins can see this.',
  });
});

test.each([
  ['That name is taken.', 'That name is taken.'],
  [[{ loc: ['body', 'name'], msg: 'Field required' }], 'Field required'],
])('axios: a detail of %j is shown as "%s"', async (detail, sentence) => {
  render(
    <ErrorPanel
      error={await errorFrom('axios', () => HttpResponse.json({ detail }, { status: 422 }))}
    />,
  );
  expect(screen.getByText(sentence)).toBeVisible();
});

test("React Router: a loader's error response gives its status and its sentence", async () => {
  const loader = () => {
    throw data('No such team.', { status: 404 });
  };
  const router = createMemoryRouter([{ id: 'team', path: '/', loader }]);
  await expect.poll(() => router.state.errors).not.toBeNull();
  expect(describeError(router.state.errors.team)).toMatchObject({
    kind: 'not-found',
    message: 'No such team.',
  });
});
