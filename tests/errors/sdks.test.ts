// @vitest-environment node
import { describeError } from 'async-state-views';
import { describeSdkError } from 'async-state-views/errors';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { bodies } from './bodies';
import { missesOf, outcomeOf, readSet } from './sdkScore';
import { thrownByHand } from './thrownByHand';

const withSdkRules = (error) => describeSdkError(error, describeError(error));
const error = (message, fields) => Object.assign(new Error(message), fields);

describe('recorded errors', () => {
  test.each(['first', 'second', 'third'].flatMap(readSet))('$sdk: $name', (example) => {
    const { kind, message } = example;
    expect(outcomeOf(example, withSdkRules(example.error))).toEqual({ kind, message });
  });
});

test('docs/errors.md says how many of the third set the built-in describer gets right', () => {
  const examples = readSet('third');
  const score = examples.length - missesOf(examples, describeError).length;
  const page = readFileSync('docs/errors.md', 'utf8').replace(/\s+/g, ' ');
  expect(page).toContain(`alone gets ${score} of those ${examples.length}`);
});

const dropped = new TypeError('Failed to fetch');

test.each([
  [{ status: 'FETCH_ERROR' }, 'network'],
  [{ status: 'TIMEOUT_ERROR' }, 'timeout'],
  [error('No.', { $metadata: { httpStatusCode: 403 } }), 'forbidden'],
  [error('No.', { metadata: { httpStatusCode: 503 } }), 'server'],
  [error('No.', { code: 404 }), 'not-found'],
  [{ status_code: 404, detail: 'No.' }, 'not-found'],
  [{ http_status: 503 }, 'server'],
  [error('No.', { httpCode: 401 }), 'unauthenticated'],
  [error('No.', { code: 16, metadata: {} }), 'unauthenticated'],
  [error('No.', { code: 16 }), 'unknown'],
  [error('No.', { status: 400, statusCode: '404' }), 'not-found'],
  [error('No.', { context: new Response(null, { status: 401 }) }), 'unauthenticated'],
  [error('No.', { originalError: { name: 'TypeError', message: 'Load failed' } }), 'network'],
  ...['originalError', 'underlyingError', 'context', 'inner', 'sourceError'].map((field) => [
    error('No.', { [field]: dropped }),
    'network',
  ]),
])('with no help, %o is %s', (thrown, kind) => {
  expect(describeError(thrown).kind).toBe(kind);
});

test.each([
  "No such customer: 'cus_NffrFeUfNV2Hib'",
  'Order 0a1b2c3d-0000-4000-8000-0a1b2c3d4e5f is locked.',
  'There is no record 65f1c2d3e4a5b6c7d8e9a0b1.',
  'You have no access to file 1AbCdEfGhIjKlMnOpQrStUv.',
  'Could not verify eyJhbGciOiJIUzI1NiJ9.e30.c2ln for this user.',
])('with no help, a key or a token is no sentence: %s', (text) => {
  expect(describeError(new Error(text))).toMatchObject({ message: undefined, details: text });
});

test("the app's own errors keep their kind and words", () => {
  const own = [
    ...thrownByHand.map(([thrown]) => thrown).filter(({ name }) => name !== 'FirebaseError'),
    ...bodies.map(({ status, body }) =>
      error('Request failed', { name: 'AxiosError', response: { status, data: body } }),
    ),
    ...bodies.map(({ status, body }) => ({ status, data: body })),
    new Error('Your API key has expired.'),
    new Error('No table is free at eight.'),
  ];
  const changed = own.filter((thrown) => {
    const [before, after] = [describeError(thrown), withSdkRules(thrown)];
    return before.kind !== after.kind || before.message !== after.message;
  });
  expect(changed).toEqual([]);
});

test('a sentence that is withheld goes to the details, and the button follows the kind', () => {
  const thrown = error('Unknown or invalid refresh token.', { error: 'invalid_grant' });
  expect(withSdkRules(thrown)).toMatchObject({
    message: undefined,
    details: expect.stringContaining('Unknown or invalid refresh token.'),
    recovery: 'sign-in',
  });
});

test('a lost connection is being offline where the view says so', () => {
  const thrown = error('No.', { errorCode: 'no_network_connectivity' });
  const builtIn = { ...describeError(thrown), isOffline: true };
  expect(describeSdkError(thrown, builtIn).kind).toBe('offline');
});

test('a full storage is no rate limit', () => {
  const thrown = new DOMException('The quota has been exceeded.', 'QuotaExceededError');
  expect(withSdkRules(thrown).kind).toBe('unknown');
});

test('nothing that is thrown makes it throw', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const builtIn = { kind: 'unknown' };
  for (const thrown of [null, undefined, 7, 'No.', Symbol(), proxy, Object.create(null)]) {
    expect(describeSdkError(thrown, builtIn)).toBe(builtIn);
  }
});
