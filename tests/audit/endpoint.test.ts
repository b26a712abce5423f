import fc from 'fast-check';
import { expect, test } from 'vitest';
import { endpointOf } from '../../src/requests/endpoint';
import { isList, withoutRows } from '../../src/requests/withoutRows';

const page = new URL('http://localhost:6006/team/iframe.html?id=a');
const read = (method, address, body?, reads?) =>
  endpointOf({ method, url: new URL(address, page), body: JSON.stringify(body) }, page, reads);

test.each([
  ['/api/orders?page=2&token=abc', 'GET /api/orders', 'get-api-orders'],
  ['/api/orders/42', 'GET /api/orders/:id', 'get-api-orders-id'],
  ['/v2/u/3f2b8c1e-9d4a-4c55-8a10-5b6c7d8e9f00', 'GET /v2/u/:id', 'get-v2-u-id'],
  ['/users/ada@example.test', 'GET /users/:id', 'get-users-id'],
  ['/days/2026-05-14.json', 'GET /days/:id', 'get-days-id'],
  ['/cart;jsessionid=abc', 'GET /cart', 'get-cart'],
  ['/__mocks/orders', 'GET /__mocks/orders', expect.stringContaining('get-mocks-orders')],
  ['/search?query=mutation', 'GET /search', 'get-search'],
  ['/search?query={"a":1}', 'GET /search', 'get-search'],
  ['/graphql?query=query Films { films { id } }', 'query Films', 'query-films'],
  ['/graphql?operationName=Films&extensions={}', 'query Films', 'query-films'],
])('GET %s is %s', (address, label, slug) => {
  expect(read('GET', address)).toMatchObject({ label, slug });
});

test('another origin is named by its host, without its port or credentials', () => {
  const endpoint = read('GET', 'http://ada:secret@127.0.0.1:4123/orders');
  expect(endpoint.label).toBe('GET 127.0.0.1/orders');
  expect(read('GET', 'http://127.0.0.1:5999/orders')).toEqual(endpoint);
});

test.each([
  [{ query: '{ films { id } }' }, 'query films'],
  [{ query: '# mutation {\nquery A($f: F = { a: "}" }) @live { a }' }, 'query A'],
  [{ query: 'fragment F on Film { id } query B { films { ...F } }' }, 'query B'],
  [{ query: 'mutation M { m } query Q { q }', operationName: 'Q' }, 'query Q'],
  [[{ query: 'query A { a }' }, { query: 'query B { b }' }], 'query A, B'],
  [{ query: 'query Q { q } mutation M { m }', operationName: 'M' }, undefined],
  [{ query: 'mutation { query { id } }' }, undefined],
  [{ query: 'subscription S { s }' }, undefined],
  [[{ query: 'query A { a }' }, { query: 'mutation B { b }' }], undefined],
  [{ operationName: 'Pay', extensions: { persistedQuery: {} } }, undefined],
  [{ query: 'red shoes' }, undefined],
  [[], undefined],
])('a POST of %j is %s', (body, label) => {
  expect(read('POST', '/graphql', body)?.label).toBe(label);
});

test.each([
  './index.json',
  '/@vite/client',
  '/main.abc.hot-update.json',
  './sb-common-assets/fonts',
  '/icons/bell.svg',
  '/locales/de/common.json',
  'data:application/json,[]',
])('%s is not a read', (address) => {
  expect(read('GET', address)).toBeUndefined();
});

test('a POST reads only if it is opted in, and a mutation never does', () => {
  const reads = ['/api/search', '/graphql'];
  expect(read('POST', '/api/search', {})).toBeUndefined();
  expect(read('POST', '/api/search', {}, reads).slug).toBe('post-api-search');
  expect(read('DELETE', '/api/search', {}, reads)).toBeUndefined();
  expect(read('POST', '/graphql', { query: 'mutation M { m }' }, reads)).toBeUndefined();
});

test('a slug is safe as a global, and tells paths of the same words apart', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme', maxLength: 200 }), (path) => {
      expect(read('GET', `/a${path}/b`)?.slug ?? 'get').toMatch(/^[a-z][a-z\d-]{0,70}$/);
    }),
  );
  const slugs = ['/a/b', '/a-b', '/a_b', '/a/b/é', '/a/b/è'].map((path) => read('GET', path).slug);
  expect(new Set(slugs).size).toBe(5);
});

test.each([
  [[1, 2], false, [], true],
  [{ items: [1], total: 1 }, false, { items: [], total: 0 }, true],
  [{ id: 1, tags: ['a'] }, false, null, false],
  [[{ result: { data: [1] } }], false, [{ result: { data: [] } }], true],
  [{ data: { __typename: 'Query', a: [1] } }, true, { data: { __typename: 'Query', a: [] } }, true],
  [{ data: { me: { id: 1 }, a: [1] } }, true, { data: { me: null, a: [] } }, false],
  [{ errors: [{ message: 'No' }] }, true, { errors: [{ message: 'No' }] }, false],
])('%j without its rows', (body, isGraphQL, emptied, isMadeOfLists) => {
  expect(withoutRows(body, isGraphQL)).toEqual(emptied);
  expect(isList(body, isGraphQL)).toBe(isMadeOfLists);
});
