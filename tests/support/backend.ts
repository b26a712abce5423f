import { waitFor } from '@testing-library/react';
import { http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';

export const origin = 'http://127.0.0.1:9';

/**
 * A mocked server that holds every request until the test answers it. REST and GraphQL requests
 * look the same to the test, so that one script can drive any client.
 */
export function startBackend() {
  const requests = [];
  let taken = 0;

  const server = setupServer(
    http.all(`${origin}/*`, async ({ request }) => {
      const url = new URL(request.url);
      const operation = url.pathname === '/graphql' ? await request.json() : undefined;
      const params = operation ? operation.variables : Object.fromEntries(url.searchParams);

      return new Promise((respond) => {
        const toGraphQL = (rows) => ({
          data: operation.query.includes('mutation') ? { save: true } : { items: rows },
        });
        requests.push({
          url,
          params,
          signal: request.signal,
          respond,
          succeed: (rows) => respond(HttpResponse.json(operation ? toGraphQL(rows) : rows)),
          fail: (status = 500) => respond(HttpResponse.json({}, { status })),
        });
      });
    }),
  );

  beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
  afterEach(() => {
    requests.length = taken = 0;
    server.resetHandlers();
  });
  afterAll(() => server.close());

  return {
    server,
    requests,
    /** The oldest request that the test has not had yet, less any that its client gave up on. */
    async next() {
      await waitFor(
        () => {
          while (requests[taken]?.signal.aborted) taken++;
          expect(requests.length, 'requests made').toBeGreaterThan(taken);
        },
        { interval: 2 },
      );
      return requests[taken++];
    },
    async succeed(rows) {
      (await this.next()).succeed(rows);
    },
    async fail(status) {
      (await this.next()).fail(status);
    },
  };
}

export async function fetchJson(path, init) {
  const response = await fetch(origin + path, init);
  if (!response.ok)
    throw Object.assign(new Error(`HTTP ${response.status}`), { status: response.status });
  return response.status === 204 ? null : response.json();
}
