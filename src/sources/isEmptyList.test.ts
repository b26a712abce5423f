import { expect, test } from 'vitest';
import { isEmptyList } from './isEmptyList.js';

const sort = { empty: true, sorted: false, unsorted: true };
const pageInfo = { hasNextPage: false, hasPreviousPage: false, endCursor: null };

/** Each API's page, for a given list of rows. */
const pages = {
  'Django REST': (results) => ({ count: results.length, next: null, previous: null, results }),
  meta: (data) => ({ data, meta: { page: 1, total: data.length } }),
  cursor: (items) => ({ items, nextCursor: null }),
  Spring: (content) => ({
    content,
    pageable: { sort, offset: 0 },
    totalPages: 0,
    totalElements: content.length,
    last: true,
    size: 20,
    number: 0,
    sort,
    numberOfElements: content.length,
    first: true,
    empty: true,
  }),
  'Spring DTO': (content) => ({
    content,
    page: { size: 20, number: 0, totalElements: content.length, totalPages: 0 },
  }),
  Laravel: (data) => ({
    current_page: 1,
    data,
    first_page_url: '/?page=1',
    from: null,
    last_page: 1,
    last_page_url: '/?page=1',
    links: [{ url: null, label: 'Previous' }],
    next_page_url: null,
    path: '/',
    per_page: 15,
    prev_page_url: null,
    to: null,
    total: data.length,
  }),
  'Laravel resource': (data) => ({
    data,
    links: { first: '/', last: '/', prev: null, next: null },
    meta: { current_page: 1, links: [{}], total: data.length },
  }),
  Stripe: (data) => ({ object: 'list', url: '/v1/charges', has_more: false, data }),
  GitHub: (items) => ({ total_count: items.length, incomplete_results: false, items }),
  OData: (value) => ({ '@odata.context': '/$metadata', '@odata.count': value.length, value }),
  'OData without a count': (value) => ({ '@odata.context': '/$metadata#Orders', value }),
  FastAPI: (items) => ({ items, total: items.length, page: 1, size: 50, pages: 0 }),
  MyBatis: (records) => ({ records, total: records.length, size: 10, current: 1, pages: 0 }),
  Jira: (issues) => ({ expand: 'names', startAt: 0, maxResults: 50, total: issues.length, issues }),
  Spotify: (items) => ({ href: '/', items, limit: 20, next: null, offset: 0, total: items.length }),
  Contentful: (items) => ({ sys: { type: 'Array' }, total: items.length, limit: 100, items }),
  Salesforce: (records) => ({ totalSize: records.length, done: true, records }),
  Slack: (channels) => ({ ok: true, channels, response_metadata: { next_cursor: '' } }),
  OpenAI: (data) => ({ object: 'list', data, first_id: null, last_id: null, has_more: false }),
  DynamoDB: (Items) => ({ Items, Count: Items.length, ScannedCount: 7, $metadata: {} }),
  Hydra: (rows) => ({
    '@context': '/contexts/Book',
    '@id': '/books',
    '@type': 'hydra:Collection',
    'hydra:member': rows,
    'hydra:totalItems': rows.length,
  }),
  Meilisearch: (hits) => ({
    hits,
    query: 'ant',
    processingTimeMs: 1,
    limit: 20,
    offset: 0,
    estimatedTotalHits: hits.length,
  }),
  Strapi: (data) => ({
    data,
    meta: { pagination: { page: 1, pageSize: 25, pageCount: 0, total: data.length } },
  }),
  Relay: (edges) => ({ __typename: 'Connection', edges, pageInfo }),
  'Relay under a root field': (nodes) => ({
    repositories: { nodes, edges: nodes, totalCount: nodes.length },
  }),
  Payload: (docs) => ({
    docs,
    totalDocs: docs.length,
    limit: 10,
    totalPages: 1,
    page: 1,
    pagingCounter: 1,
    hasPrevPage: false,
    hasNextPage: false,
    prevPage: null,
    nextPage: null,
  }),
  wrapped: (list) => ({ success: true, data: { list, total: list.length } }),
  'an axios response': (items) => ({
    data: { items, total: items.length },
    status: 200,
    statusText: 'OK',
    headers: {},
    config: {},
  }),
  'a Supabase response': (data) => ({
    data,
    error: null,
    count: null,
    status: 200,
    statusText: '',
  }),
  "TanStack's pages": (items) => ({ pages: [{ items, nextCursor: null }], pageParams: [0] }),
  "SWR's pages": (items) => [{ items, hasMore: false }],
};

test.each(Object.keys(pages))('%s: empty with no rows, and data with one', (name) => {
  expect([isEmptyList(pages[name]([])), isEmptyList(pages[name]([{}]))]).toEqual([true, false]);
});

test.each([null, undefined, [], {}, new Map()])('%o is empty, as by default', (data) => {
  expect(isEmptyList(data)).toBe(true);
});

const cycle = { total: 0 };
cycle.data = cycle.meta = cycle;

test.each([
  { id: 1, items: [], total: 0 },
  { name: 'Ada', roles: [] },
  { items: [] },
  { items: [], page: 1 },
  { items: [], count: null },
  { count: 42, results: [] },
  { items: [], nextCursor: 'a' },
  { items: [], total: 0, hasMore: true },
  { items: [], next: null, previous: '/?page=1' },
  { edges: [], pageInfo: { hasNextPage: true } },
  { number: 7, lines: [], total: 0 },
  { path: '/docs', files: [], count: 0 },
  { status: 'draft', items: [], total: 0 },
  { open: [], closed: [], total: 0 },
  { total: 0 },
  { size: 'XL', colours: [], total: 0 },
  { '@odata.context': '/$metadata#Orders', '@odata.nextLink': '/orders?skip=9', value: [] },
  { '@odata.context': '/$metadata#Orders/$entity', lines: [] },
  { '@context': '/contexts/Cart', '@id': '/carts/1', '@type': 'Cart', items: [], total: 0 },
  { Items: [], Count: 0, ScannedCount: 7, LastEvaluatedKey: { id: 7 } },
  { data: null, error: { message: 'No.' }, count: null, status: 400, statusText: '' },
  { data: [], error: null, count: 42, status: 200, statusText: '' },
  { pages: [{ items: [], nextCursor: 'a' }], pageParams: [0] },
  cycle,
])('%o is data', (data) => {
  expect(isEmptyList(data)).toBe(false);
});

test('it looks at one row at most, so a million cost what ten do', () => {
  const reads = new Set();
  const rows = new Proxy(Array(1_000_000).fill({ id: 1 }), {
    get: (target, key) => (reads.add(key), target[key]),
  });
  expect([rows, ...Object.values(pages).map((page) => page(rows))].some(isEmptyList)).toBe(false);
  expect([...reads].filter((key) => /\d/.test(key))).toEqual(['0']);
});
