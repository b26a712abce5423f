// @vitest-environment node
// Errors made by the real clients over MSW. docs/errors.md quotes the count.
import { createClient as createConnectClient } from '@connectrpc/connect';
import { createConnectTransport } from '@connectrpc/connect-web';
import { fetchBaseQuery } from '@reduxjs/toolkit/query';
import { PostgrestClient } from '@supabase/postgrest-js';
import { createTRPCClient, httpLink } from '@trpc/client';
import { initTRPC, TRPCError } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { EmptySchema } from '@bufbuild/protobuf/wkt';
import { describeError } from 'async-state-views';
import axios from 'axios';
import { request as graphqlRequest } from 'graphql-request';
import ky from 'ky';
import { http, HttpResponse } from 'msw';
import { ofetch } from 'ofetch';
import createOpenApiClient from 'openapi-fetch';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { origin, startBackend } from '../support/backend';
import { bodies } from './bodies';
import { thrownByHand } from './thrownByHand';

const { server } = startBackend();
const url = `${origin}/thing`;
const rejection = (promise) =>
  promise.then(
    () => expect.fail('It succeeded.'),
    (error) => error,
  );

function answerWith(status, body, headers) {
  const respond = typeof body === 'string' ? HttpResponse.html : HttpResponse.json;
  server.use(
    http.all(`${origin}/*`, () =>
      status ? respond(body, { status, headers }) : HttpResponse.error(),
    ),
  );
}

function expectWords(error, kind, message) {
  const { recovery, ...described } = describeError(error);
  expect({ kind: described.kind, message: described.message }).toEqual({ kind, message });
  expect(recovery === 'none').toBe(kind === 'forbidden' || kind === 'not-found');
}

const clients = {
  axios: (signal) => rejection(axios.get(url, { signal })),
  ofetch: (signal) => rejection(ofetch(url, { retry: 0, signal })),
  'openapi-fetch': (signal) =>
    createOpenApiClient({ baseUrl: origin })
      .GET('/thing', { signal })
      .catch((error) => error),
  'RTK Query': async (signal = new AbortController().signal) =>
    (await fetchBaseQuery()(url, { signal, getState() {} }, {})).error,
  'fetch, with the body in the message': (signal) =>
    rejection(
      fetch(url, { signal }).then(async (response) =>
        Promise.reject(new Error(`${response.status}: ${await response.text()}`)),
      ),
    ),
  'ky, with the body attached': (signal) =>
    rejection(ky(url, { retry: 0, signal })).then(async (error) =>
      Object.assign(error, { body: await error.response?.text() }),
    ),
};

describe.each(Object.keys(clients))('%s', (client) => {
  test.each(bodies)('$name', async ({ status, body, kind, message }) => {
    answerWith(status, body);
    expectWords(await clients[client](), kind, message);
  });

  test('a dropped connection', async () => {
    answerWith();
    expectWords(await clients[client](), 'network');
  });

  test('a cancelled request', async () => {
    const error = await clients[client](AbortSignal.abort());
    expectWords(error, 'unknown');
    expect(describeError(error).isCancelled).toBe(true);
  });
});

test.each(['axios', 'ofetch', 'openapi-fetch', 'ky, with the body attached'])(
  '%s: Retry-After',
  async (client) => {
    answerWith(403, {}, { 'Retry-After': '120' });
    const error = await clients[client]();
    expectWords(error, 'rate-limited');
    expect(describeError(error).retryAfter).toBe(120_000);
  },
);

test.each(thrownByHand)('by hand: %s', (error, kind, message) => expectWords(error, kind, message));

test.each([
  [
    200,
    { errors: [{ message: 'Only admins can see this.', extensions: { code: 'FORBIDDEN' } }] },
    'forbidden',
    'Only admins can see this.',
  ],
  [
    200,
    {
      errors: [
        { message: 'Cannot return null for non-nullable field Order.id.', path: ['an order'] },
      ],
    },
    'unknown',
  ],
  [
    400,
    {
      errors: [
        { message: 'Cannot query field "x".', extensions: { code: 'GRAPHQL_VALIDATION_FAILED' } },
      ],
    },
    'server',
  ],
  [503, '<h1>Down</h1>', 'server'],
])('graphql-request: %i %j', async (status, body, kind, message) => {
  answerWith(status, body);
  expectWords(await rejection(graphqlRequest(url, '{ thing }')), kind, message);
});

test.each([
  [new TRPCError({ code: 'UNAUTHORIZED' }), 'unauthenticated'],
  [new TRPCError({ code: 'NOT_FOUND', message: 'No such team.' }), 'not-found', 'No such team.'],
  [new TRPCError({ code: 'PRECONDITION_FAILED' }), 'unknown'],
  [new Error('The pool is exhausted.'), 'server'],
  [
    z.string().min(3, 'Use three letters or more.').safeParse('a').error,
    'unknown',
    'Use three letters or more.',
  ],
  [z.string().safeParse(1).error, 'unknown'],
])('tRPC: %s', async (thrown, kind, message) => {
  const { router, procedure } = initTRPC.create();
  const raise = () => Promise.reject(thrown);
  const thing = (thrown instanceof z.ZodError ? procedure.input(raise) : procedure).query(raise);
  server.use(
    http.all(`${origin}/*`, ({ request }) =>
      fetchRequestHandler({ endpoint: '', req: request, router: router({ thing }) }),
    ),
  );
  const client = createTRPCClient({ links: [httpLink({ url: origin })] });
  expectWords(await rejection(client.thing.query()), kind, message);
});

test.each([
  [404, { code: 'not_found', message: 'No such team.' }, 'not-found', 'No such team.'],
  [403, { code: 'permission_denied' }, 'forbidden'],
  [401, { code: 'unauthenticated', message: 'token_expired' }, 'unauthenticated'],
  [400, { code: 'invalid_argument', message: 'Pick a date.' }, 'unknown', 'Pick a date.'],
  [503, { code: 'unavailable', message: 'no healthy upstream' }, 'server'],
  [504, { code: 'deadline_exceeded' }, 'timeout'],
  [0, {}, 'network'],
])('Connect: %i %j', async (status, body, kind, message) => {
  answerWith(status, body);
  const service = { typeName: 'shop.Things', methods: [] };
  service.methods.push({
    name: 'Get',
    localName: 'get',
    methodKind: 'unary',
    parent: service,
    input: EmptySchema,
    output: EmptySchema,
  });
  const client = createConnectClient(service, createConnectTransport({ baseUrl: origin }));
  expectWords(await rejection(client.get({})), kind, message);
});

describe.each([false, true])('PostgREST (thrown: %s)', (throws) => {
  test.each([
    [406, 'PGRST116', 'Cannot coerce the result to a single JSON object', 'not-found'],
    [401, 'PGRST303', 'JWT expired', 'unauthenticated'],
    [403, '42501', 'permission denied for table orders', 'forbidden'],
    [400, '22P02', 'invalid input syntax for type uuid: "7"', 'unknown'],
    [400, 'PGRST204', "Could not find the 'nmae' column in the schema cache", 'unknown'],
    [400, 'P0001', 'The shop is closed.', 'unknown', 'The shop is closed.'],
  ])('%i %s', async (status, code, text, kind, message) => {
    answerWith(status, { code, message: text, details: null, hint: null });
    const query = new PostgrestClient(origin).from('orders').select();
    expectWords(
      throws ? await rejection(query.throwOnError()) : (await query).error,
      kind,
      message,
    );
  });
});

test('zod: an answer that fails its schema is no sentence for people', () => {
  expectWords(z.object({ id: z.number() }).safeParse({}).error, 'unknown');
  expectWords(z.email().safeParse('nobody').error, 'unknown');
});
