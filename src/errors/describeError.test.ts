import { expect, test } from 'vitest';
import { describeError } from './describeError.js';

test.each([
  [401, 'unauthenticated'],
  [403, 'forbidden'],
  [404, 'not-found'],
  [408, 'timeout'],
  [410, 'not-found'],
  [422, 'unknown'],
  [429, 'rate-limited'],
  [500, 'server'],
  [503, 'server'],
  [504, 'timeout'],
])('a Response with status %i is %s', (status, kind) => {
  expect(describeError(new Response(null, { status }))).toEqual({
    recovery: { 401: 'sign-in', 403: 'none', 404: 'none', 410: 'none' }[status] ?? 'retry',
    kind,
    status,
    details: `HTTP ${status}`,
  });
});

test.each([
  ['a string', 'The plan has expired.', 'The plan has expired.'],
  ['a plain Error', new Error('The plan has expired.'), 'The plan has expired.'],
  [
    'a sentence that starts with a number',
    new Error('500 rows is the limit.'),
    '500 rows is the limit.',
  ],
  [
    'problem+json',
    { status: 409, title: 'Conflict', detail: 'That name is taken.' },
    'That name is taken.',
  ],
  ['a size that looks like a status', new Error('500 MB limit reached.'), '500 MB limit reached.'],
  [
    'a line that starts with "at"',
    'It must have:\n at least 8 letters',
    'It must have:\n at least 8 letters',
  ],
  [
    'a body that echoes the form',
    { status: 409, data: { message: 'Taken.', data: { title: 'Trip' } } },
    'Taken.',
  ],
  [
    'a body with an error object',
    { status: 402, data: { error: { message: 'Card declined.' } } },
    'Card declined.',
  ],
  [
    "an app's own timeout code",
    Object.assign(new Error('Sign in again.'), { code: 'SESSION_TIMEOUT' }),
    'Sign in again.',
  ],
  [
    "an app's words around a cause",
    new Error('No invoices today.', { cause: { status: 500 } }),
    'No invoices today.',
  ],
  ['problem+json with a title only', { status: 409, title: 'Name taken' }, 'Name taken'],
  [
    'a router response',
    { status: 400, statusText: 'Bad Request', data: { message: 'Pick a date.' } },
    'Pick a date.',
  ],
  [
    'a router response with text',
    { status: 404, statusText: '', internal: false, data: 'No such team.' },
    'No such team.',
  ],
  [
    'an AggregateError',
    new AggregateError([new Error('First.'), 'Second.'], 'Two failed'),
    'First.',
  ],
  [
    'an Error with a stack in its message',
    new Error('Sold out.\n    at buy (shop.js:1:1)'),
    'Sold out.',
  ],
])('%s has a message for people', (_name, error, message) => {
  expect(describeError(error).message).toBe(message);
});

test.each([
  ['a status line', new Error('Request failed with status code 400'), 'status code 400'],
  ['a bare status line', new Error('502 Bad Gateway'), '502 Bad Gateway'],
  ['a status line after a prefix', new Error('Request failed: 503 Service Unavailable'), '503'],
  ['the status line of a redirect', new Error('HTTP 304'), 'HTTP 304'],
  ['a numbered error', 'Error 404: Not Found', '404'],
  [
    'a lost chunk',
    Object.assign(new Error('Loading chunk 7 failed.'), { name: 'ChunkLoadError' }),
    'chunk 7',
  ],
  ['a DOM exception', new DOMException('The node is not a child.', 'NotFoundError'), 'not a child'],
  ['a bare error name', new Error('CancelledError'), 'CancelledError'],
  [
    'an invalid GraphQL query',
    { errors: [{ message: 'No field "x".', extensions: { code: 'GRAPHQL_VALIDATION_FAILED' } }] },
    'No field',
  ],
  ['HTML', '<html>Bad gateway</html>', '<html>'],
  ['a parse error', new SyntaxError('Unexpected end of JSON input'), 'Unexpected end'],
  ['a render crash', new TypeError('rows.map is not a function'), 'rows.map'],
  ['a 5xx body', { status: 500, data: { message: 'pool exhausted' } }, 'pool exhausted'],
  ['a cause', new TypeError('x', { cause: new Error('inner reason') }), 'inner reason'],
])('%s goes in the details', (_name, error, text) => {
  const { message, details } = describeError(error);
  expect(message).toBeUndefined();
  expect(details).toContain(text);
});

test.each([null, undefined, 42, {}, { message: { a: 1 } }, new Error(String({})), Symbol('x')])(
  '%o has nothing to say',
  (error) => {
    expect(describeError(error)).toEqual({ kind: 'unknown', recovery: 'retry' });
  },
);

test.each([
  'Failed to fetch',
  'Load failed',
  'Failed to fetch dynamically imported module: /page.js',
  'NetworkError when attempting to fetch resource.',
])('"%s" is the network, or being offline', (message) => {
  expect(describeError(new TypeError(message)).kind).toBe('network');
  expect(describeError(new TypeError(message), { isOffline: true }).kind).toBe('offline');
});

test("an app's own sentence about fetching is no network failure", () => {
  const message = 'Failed to fetch the invoices.';
  expect(describeError(new Error(message))).toEqual({
    kind: 'unknown',
    message,
    recovery: 'retry',
  });
});

test('the other errors of an AggregateError are kept in the details', () => {
  expect(describeError(new AggregateError(['First.', 'Second.'])).details).toBe('Second.');
});

test('long text is cut at 500 characters, between whole characters', () => {
  const { message } = describeError('😀'.repeat(400));
  expect(message).toBe(`${'😀'.repeat(249)}…`);
  expect(describeError('a'.repeat(501)).message).toHaveLength(500);
});
