import { Octokit } from '@octokit/core';
import { algoliasearch } from 'algoliasearch';
import { Account, Client } from 'appwrite';
import { ConvexHttpClient } from 'convex/browser';
import PocketBase from 'pocketbase';
import { maySay, ran, says, written } from '../support/examples.js';
import { answer, drop, host, origin, port } from '../support/mock.js';

const taken = 'That name is taken.';

const convex = () => new ConvexHttpClient(origin, { logger: false }).query('orders:list');
const thrown = (errorMessage, errorData) =>
  answer(560, { status: 'error', errorMessage, errorData });
const serverError = '[Request ID: 5f1c2d3e4a5b6c7d] Server Error';

const appwrite = () => new Account(new Client().setEndpoint(origin).setProject('shop')).get();
const appwriteError = (code, type, message) => answer(code, { message, code, type });
const wrongPassword = 'Invalid credentials. Please check the email and password.';

const pocketBase = (options) => new PocketBase(origin).collection('orders').getOne('7', options);
const pocketError = (status, message, data = {}) => answer(status, { status, message, data });
const notFound = "The requested resource wasn't found.";

const algolia = () =>
  algoliasearch('shop', 'dummy', {
    hosts: [{ url: host, port, protocol: 'http', accept: 'readWrite' }],
  }).searchSingleIndex({ indexName: 'prod_orders' });

const octokit = () => new Octokit({ baseUrl: origin }).request('GET /repos/ada/shop');
const gitHub = (status, message, more, headers) =>
  answer(status, { message, documentation_url: 'https://docs.example.com/rest', ...more }, headers);

const stripe = (type, code, message) => ({ type, code, message });
const declined = 'Your card was declined.';

export const examples = {
  Convex: [
    ran('a sentence', thrown(serverError, taken), convex, 'unknown', says(taken)),
    ran(
      'an object',
      thrown(serverError, { code: 'FORBIDDEN', message: 'Only owners can do this.' }),
      convex,
      'forbidden',
      says('Only owners can do this.'),
    ),
    ran('a crash', thrown(serverError), convex, 'server'),
    ran(
      'a crash in development',
      thrown(`${serverError}\nUncaught Error: No team\n    at handler (../convex/orders.ts:9:4)`),
      convex,
      'server',
    ),
    ran(
      'a bad token',
      answer(401, {
        code: 'Unauthenticated',
        message: 'Could not verify OIDC token claim. Check that the token signature is valid.',
      }),
      convex,
      'unauthenticated',
    ),
    written(
      'a crash, over the socket',
      new Error(`[CONVEX Q(orders:list)] ${serverError}\n  Called by client`),
      'server',
    ),
  ],
  Appwrite: [
    ran(
      'a guest',
      appwriteError(
        401,
        'general_unauthorized_scope',
        'User (role: guests) missing scope (account)',
      ),
      appwrite,
      'unauthenticated',
    ),
    ran(
      'wrong password',
      appwriteError(401, 'user_invalid_credentials', wrongPassword),
      appwrite,
      'unknown',
      says(wrongPassword),
    ),
    ran(
      'no document',
      appwriteError(
        404,
        'document_not_found',
        "Document with the requested ID '65f1c2d3e4a5b6c7d8e9' could not be found.",
      ),
      appwrite,
      'not-found',
    ),
    ran(
      'an argument',
      appwriteError(
        400,
        'general_argument_invalid',
        'Invalid `userId` param: Parameter must contain at most 36 chars.',
      ),
      appwrite,
      'unknown',
    ),
    ran('down', appwriteError(500, 'general_unknown', 'Server Error'), appwrite, 'server'),
    ran('dropped', drop, appwrite, 'network'),
  ],
  PocketBase: [
    ran('missing', pocketError(404, notFound), pocketBase, 'not-found', maySay(notFound)),
    ran(
      'a field',
      pocketError(400, 'Failed to create record.', {
        email: { code: 'validation_is_email', message: 'Must be a valid email address.' },
      }),
      pocketBase,
      'unknown',
      says('Must be a valid email address.'),
    ),
    ran(
      'signed out',
      pocketError(401, 'The request requires valid record authorization token.'),
      pocketBase,
      'unauthenticated',
    ),
    ran('dropped', drop, pocketBase, 'network'),
    ran(
      'cancelled',
      drop,
      () => pocketBase({ requestKey: null, signal: AbortSignal.abort() }),
      'cancelled',
    ),
  ],
  Algolia: [
    ran(
      'a bad key',
      answer(403, { message: 'Invalid Application-ID or API key', status: 403 }),
      algolia,
      'forbidden',
    ),
    ran(
      'no index',
      answer(404, { message: 'Index prod_orders does not exist', status: 404 }),
      algolia,
      'not-found',
    ),
    ran(
      'too many',
      answer(429, { message: 'Too many requests', status: 429 }),
      algolia,
      'rate-limited',
    ),
    ran('dropped', drop, algolia, 'network'),
  ],
  Octokit: [
    ran('missing', gitHub(404, 'Not Found'), octokit, 'not-found'),
    ran('a bad token', gitHub(401, 'Bad credentials'), octokit, 'unauthenticated'),
    ran(
      'the hourly limit',
      gitHub(
        403,
        'API rate limit exceeded for user ID 1234567.',
        {},
        { 'x-ratelimit-remaining': '0' },
      ),
      octokit,
      'rate-limited',
    ),
    ran(
      'a scope',
      gitHub(403, 'Resource not accessible by personal access token'),
      octokit,
      'forbidden',
    ),
    ran(
      'a field',
      gitHub(422, 'Validation Failed', {
        errors: [
          { resource: 'PullRequest', code: 'custom', message: 'A pull request already exists.' },
        ],
      }),
      octokit,
      'unknown',
      says('A pull request already exists.'),
    ),
    ran('dropped', drop, octokit, 'network'),
  ],
  'Stripe.js': [
    written('declined', stripe('card_error', 'card_declined', declined), 'unknown', says(declined)),
    written(
      'an expired card',
      stripe('card_error', 'expired_card', 'Your card has expired.'),
      'unknown',
      says('Your card has expired.'),
    ),
    written(
      'incomplete',
      stripe('validation_error', 'incomplete_number', 'Your card number is incomplete.'),
      'unknown',
      says('Your card number is incomplete.'),
    ),
    written(
      'no intent',
      stripe(
        'invalid_request_error',
        'resource_missing',
        "No such payment_intent: 'pi_3MtwBwLkdIwHu7ix28a3tqPa'",
      ),
      'not-found',
    ),
    written(
      'a bad key',
      stripe('invalid_request_error', undefined, 'Invalid API Key provided: pk_test_****abcd'),
      'unknown',
    ),
    written(
      'dropped',
      stripe('api_connection_error', undefined, 'We are experiencing connection issues.'),
      'network',
    ),
    written('down', stripe('api_error', undefined, 'An unknown error occurred'), 'server'),
    written(
      'too many',
      stripe('rate_limit_error', 'rate_limit', 'Too many requests hit the API too quickly.'),
      'rate-limited',
    ),
  ],
};
