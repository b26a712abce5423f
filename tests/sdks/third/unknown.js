// SDKs that no rule was written for, and that are in no earlier set.
import { Client as Graph } from '@microsoft/microsoft-graph-client';
import { Client as Notion } from '@notionhq/client';
import { strapi } from '@strapi/client';
import cognito from 'amazon-cognito-identity-js';
import Parse from 'parse/node';
import Stripe from 'stripe';
import { maySay, ran, says } from '../support/examples.js';
import { answer, drop, host, origin, port } from '../support/mock.js';

const id = '0a1b2c3d-0000-4000-8000-0a1b2c3d4e5f';

Parse.initialize('shop', 'dummy');
Parse.serverURL = origin;
Parse.CoreManager.set('REQUEST_ATTEMPT_LIMIT', 1);
const parse = () => Parse.User.logIn('ada', 'dummy');

const notion = () =>
  new Notion({ auth: 'dummy', baseUrl: origin, logger() {}, retry: false }).pages.retrieve({
    page_id: id,
  });
const notionError = (status, code, message) =>
  answer(status, { object: 'error', status, code, message });

const graph = () =>
  Graph.init({ baseUrl: origin, authProvider: (done) => done(null, 'dummy') })
    .api('/me')
    .get();
const graphError = (status, code, message) =>
  answer(status, {
    error: { code, message, innerError: { 'request-id': id, date: '2026-01-01T00:00:00' } },
  });

const pool = new cognito.CognitoUserPool({
  UserPoolId: 'eu-west-1_a',
  ClientId: 'a',
  endpoint: origin,
});
const forgot = () =>
  new Promise((onSuccess, onFailure) =>
    new cognito.CognitoUser({ Username: 'ada', Pool: pool }).forgotPassword({
      onSuccess,
      onFailure,
    }),
  );

const content = () => strapi({ baseURL: origin }).collection('orders').find();
const strapiError = (status, name, message) =>
  answer(status, { data: null, error: { status, name, message, details: {} } });

const charge = () =>
  new Stripe('dummy', {
    host,
    port,
    protocol: 'http',
    maxNetworkRetries: 0,
    telemetry: false,
  }).customers.retrieve('cus_1');
const funds = 'Your card has insufficient funds.';
const missing = 'The specified object was not found in the store.';
const unconfirmed =
  'Cannot reset password for the user as there is no registered/verified email or phone_number';

export const examples = {
  Parse: [
    ran(
      'a wrong password',
      answer(404, { code: 101, error: 'Invalid username/password.' }),
      parse,
      'unknown',
      says('Invalid username/password.'),
    ),
    ran(
      'an old session',
      answer(400, { code: 209, error: 'Invalid session token' }),
      parse,
      'unauthenticated',
    ),
    ran(
      'a class',
      answer(400, { code: 119, error: 'Permission denied for action find on class Invoice.' }),
      parse,
      'forbidden',
    ),
    ran('dropped', drop, parse, 'network'),
  ],
  Notion: [
    ran(
      'no page',
      notionError(
        404,
        'object_not_found',
        `Could not find page with ID: ${id}. Make sure the relevant pages and databases are shared with your integration.`,
      ),
      notion,
      'not-found',
    ),
    ran(
      'a bad token',
      notionError(401, 'unauthorized', 'API token is invalid.'),
      notion,
      'unauthenticated',
    ),
    ran(
      'a bad body',
      notionError(
        400,
        'validation_error',
        'body failed validation: body.parent should be defined, instead was `undefined`.',
      ),
      notion,
      'unknown',
    ),
  ],
  'Microsoft Graph': [
    ran(
      'an old token',
      graphError(
        401,
        'InvalidAuthenticationToken',
        'Lifetime validation failed, the token is expired.',
      ),
      graph,
      'unauthenticated',
    ),
    ran(
      'no privilege',
      graphError(
        403,
        'Authorization_RequestDenied',
        'Insufficient privileges to complete the operation.',
      ),
      graph,
      'forbidden',
      maySay('Insufficient privileges to complete the operation.'),
    ),
    ran(
      'no item',
      graphError(404, 'ErrorItemNotFound', missing),
      graph,
      'not-found',
      maySay(missing),
    ),
    ran('dropped', drop, graph, 'network'),
  ],
  'Cognito Identity': [
    ran(
      'no address',
      answer(400, { __type: 'InvalidParameterException', message: unconfirmed }),
      forgot,
      'unknown',
      maySay(unconfirmed),
    ),
    ran(
      'a firewall',
      answer(403, {
        __type: 'ForbiddenException',
        message: 'Request not allowed due to WAF block.',
      }),
      forgot,
      'forbidden',
    ),
    ran('dropped', drop, forgot, 'network'),
  ],
  Strapi: [
    ran('forbidden', strapiError(403, 'ForbiddenError', 'Forbidden'), content, 'forbidden'),
    ran('a bad key', strapiError(400, 'ValidationError', 'Invalid key totl'), content, 'unknown'),
    ran(
      'down',
      strapiError(500, 'InternalServerError', 'Internal Server Error'),
      content,
      'server',
    ),
  ],
  "Stripe's server library": [
    ran(
      'declined',
      answer(402, { error: { type: 'card_error', code: 'card_declined', message: funds } }),
      charge,
      'unknown',
      says(funds),
    ),
    ran(
      'no customer',
      answer(404, {
        error: {
          type: 'invalid_request_error',
          code: 'resource_missing',
          message: "No such customer: 'cus_1'",
        },
      }),
      charge,
      'not-found',
    ),
  ],
};
