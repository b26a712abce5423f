import { DynamoDBClient, GetItemCommand } from '@aws-sdk/client-dynamodb';
import { GetObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { Amplify } from 'aws-amplify';
import { generateClient, get } from 'aws-amplify/api';
import { confirmSignUp, getCurrentUser, signIn, signUp } from 'aws-amplify/auth';
import { maySay, ran, says } from '../support/examples.js';
import { answer, drop, origin } from '../support/mock.js';

const options = {
  endpoint: origin,
  region: 'eu-west-1',
  credentials: { accessKeyId: 'dummy', secretAccessKey: 'dummy' },
  defaultsMode: 'standard',
  maxAttempts: 1,
};
const s3 = () =>
  new S3Client({ ...options, forcePathStyle: true }).send(
    new GetObjectCommand({ Bucket: 'invoices', Key: 'a.pdf' }),
  );
const dynamo = () =>
  new DynamoDBClient(options).send(
    new GetItemCommand({ TableName: 'Orders', Key: { id: { S: '7' } } }),
  );
const xml = (status, code, message) =>
  answer(status, `<Error><Code>${code}</Code><Message>${message}</Message></Error>`);
const json = (type, message, status = 400) =>
  answer(status, { __type: type, message }, { 'x-amzn-errortype': type });

Amplify.configure({
  Auth: { Cognito: { userPoolId: 'eu-west-1_a', userPoolClientId: 'a', userPoolEndpoint: origin } },
  API: {
    GraphQL: { endpoint: origin, defaultAuthMode: 'apiKey', apiKey: 'dummy' },
    REST: { shop: { endpoint: origin } },
  },
});
const account = { username: 'ada', password: 'dummy' };
const logIn = () => signIn({ ...account, options: { authFlowType: 'USER_PASSWORD_AUTH' } });
const confirm = () => confirmSignUp({ username: 'ada', confirmationCode: '1' });
const query = () => generateClient().graphql({ query: 'query { orders }' });
const rest = () =>
  get({ apiName: 'shop', path: '/orders', options: { retryStrategy: { strategy: 'no-retry' } } })
    .response;
const cognito = (type, call, kind, message, words = says) =>
  ran(type, json(type, message), call, kind, words(message));
const denied =
  'User: arn:aws:sts::123456789012:assumed-role/web/ada is not authorized to perform: dynamodb:GetItem on resource: arn:aws:dynamodb:eu-west-1:123456789012:table/Orders';

export const examples = {
  'AWS SDK': [
    ran('no such key', xml(404, 'NoSuchKey', 'The specified key does not exist.'), s3, 'not-found'),
    ran('denied', xml(403, 'AccessDenied', 'Access Denied'), s3, 'forbidden'),
    ran('slow down', xml(503, 'SlowDown', 'Please reduce your request rate.'), s3, 'rate-limited'),
    ran(
      'expired',
      xml(400, 'ExpiredToken', 'The provided token has expired.'),
      s3,
      'unauthenticated',
    ),
    ran('internal', xml(500, 'InternalError', 'We encountered an internal error.'), s3, 'server'),
    ran('dropped', drop, s3, 'network'),
    ran('no policy', json('AccessDeniedException', denied), dynamo, 'forbidden'),
    ran(
      'no table',
      json('ResourceNotFoundException', 'Requested resource not found'),
      dynamo,
      'not-found',
      maySay('Requested resource not found'),
    ),
    ran(
      'throughput',
      json(
        'ProvisionedThroughputExceededException',
        'The level of configured provisioned throughput for the table was exceeded.',
      ),
      dynamo,
      'rate-limited',
    ),
    ran(
      'condition',
      json('ConditionalCheckFailedException', 'The conditional request failed'),
      dynamo,
      'unknown',
    ),
    ran(
      'schema',
      json('ValidationException', 'The provided key element does not match the schema'),
      dynamo,
      'unknown',
    ),
  ],
  Amplify: [
    cognito('NotAuthorizedException', logIn, 'unknown', 'Incorrect username or password.'),
    cognito('UserNotFoundException', logIn, 'unknown', 'User does not exist.'),
    cognito(
      'UsernameExistsException',
      () => signUp(account),
      'unknown',
      'An account with the given email already exists.',
    ),
    cognito(
      'CodeMismatchException',
      confirm,
      'unknown',
      'Invalid verification code provided, please try again.',
    ),
    cognito(
      'LimitExceededException',
      confirm,
      'rate-limited',
      'Attempt limit exceeded, please try after some time.',
      maySay,
    ),
    ran(
      'revoked',
      json('NotAuthorizedException', 'Access Token has been revoked'),
      confirm,
      'unauthenticated',
    ),
    ran(
      'no client',
      json('ResourceNotFoundException', 'User pool client 4h57 does not exist.'),
      logIn,
      'not-found',
    ),
    ran('signed out', drop, getCurrentUser, 'unauthenticated'),
    ran('dropped', drop, logIn, 'network'),
    ran(
      'AppSync, no access',
      answer(200, {
        data: null,
        errors: [
          { errorType: 'Unauthorized', message: 'Not Authorized to access orders on type Query' },
        ],
      }),
      query,
      'forbidden',
    ),
    ran(
      'AppSync, expired',
      answer(401, {
        errors: [{ errorType: 'UnauthorizedException', message: 'Token has expired.' }],
      }),
      query,
      'unauthenticated',
    ),
    ran('AppSync, dropped', drop, query, 'network'),
    ran(
      'REST, refused',
      answer(409, { message: 'That name is taken.' }),
      rest,
      'unknown',
      says('That name is taken.'),
    ),
    ran('REST, missing', answer(404, {}), rest, 'not-found'),
  ],
};
