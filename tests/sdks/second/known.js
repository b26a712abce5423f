// New errors of the SDKs in the first set.
import * as auth0 from '@auth0/auth0-spa-js';
import { HeadObjectCommand, PutObjectCommand } from '@aws-sdk/client-s3';
import * as msal from '@azure/msal-browser';
import { signIn, signUp } from 'aws-amplify/auth';
import { built, maySay, ran, says } from '../support/examples.js';
import { answer, drop, hang } from '../support/mock.js';
import {
  account,
  algolia,
  appSync,
  appwrite,
  callable,
  clerk,
  cognito,
  convex,
  create,
  dynamo,
  goTrue,
  google,
  id,
  identity,
  json,
  logIn,
  oauth,
  octokit,
  pocketBase,
  put,
  register,
  request,
  reset,
  s3,
  storage,
  stripe,
  supabase,
  thrown,
  upload,
  write,
  xml,
} from '../support/calls.js';

export const examples = {
  'AWS SDK': [
    ran('a head with no body', answer(404, ''), s3(HeadObjectCommand), 'not-found'),
    ran(
      'a bad signature',
      xml(
        403,
        'SignatureDoesNotMatch',
        'The request signature we calculated does not match the signature you provided.',
      ),
      put,
      'forbidden',
    ),
    ran(
      'an idle socket',
      xml(
        400,
        'RequestTimeout',
        'Your socket connection to the server was not read from or written to within the timeout period.',
      ),
      put,
      'timeout',
    ),
    ran(
      'too large',
      xml(400, 'EntityTooLarge', 'Your proposed upload exceeds the maximum allowed size'),
      put,
      'unknown',
      says('Your proposed upload exceeds the maximum allowed size'),
    ),
    ran('aborted', hang, s3(PutObjectCommand, { abortSignal: AbortSignal.abort() }), 'cancelled'),
    ran(
      'throttled',
      json('ThrottlingException', 'Rate of requests exceeds the allowed throughput.'),
      dynamo,
      'rate-limited',
    ),
    ran(
      'an unknown token',
      json('UnrecognizedClientException', 'The security token included in the request is invalid.'),
      dynamo,
      'unauthenticated',
    ),
  ],
  Amplify: [
    cognito('ExpiredCodeException', reset, 'Invalid code provided, please request a code again.'),
    cognito(
      'InvalidPasswordException',
      () => signUp(account),
      'Password did not conform with policy: Password must have uppercase characters',
    ),
    ran(
      'a trigger',
      json(
        'UserLambdaValidationException',
        'PreSignUp failed with error Task timed out after 3.00 seconds.',
      ),
      () => signUp(account),
      'unknown',
    ),
    ran(
      'a secret',
      json(
        'NotAuthorizedException',
        'Client 4h57kq2 is configured with secret but SECRET_HASH was not received',
      ),
      logIn,
      'unknown',
    ),
    ran('no name', drop, () => signIn({ username: '' }), 'unknown'),
    ran(
      'AppSync, a condition',
      answer(200, {
        data: null,
        errors: [
          {
            errorType: 'DynamoDB:ConditionalCheckFailedException',
            message:
              'The conditional request failed (Service: DynamoDb, Status Code: 400, Request ID: 8HK2L0Q5V7)',
          },
        ],
      }),
      appSync,
      'unknown',
    ),
  ],
  Supabase: [
    goTrue(422, 'user_already_exists', register, 'unknown', 'User already registered', says),
    goTrue(
      403,
      'otp_expired',
      () => supabase.auth.verifyOtp({ token_hash: 'dummy', type: 'email' }),
      'unknown',
      'Email link is invalid or has expired',
      says,
    ),
    goTrue(
      422,
      'signup_disabled',
      register,
      'unknown',
      'Signups not allowed for this instance',
      maySay,
    ),
    goTrue(
      400,
      'user_banned',
      () => supabase.auth.signInWithPassword(account),
      'forbidden',
      'User is banned',
      maySay,
    ),
    goTrue(500, 'unexpected_failure', register, 'server', 'Database error saving new user'),
    ran(
      'a duplicate file',
      storage('409', 'Duplicate', 'The resource already exists'),
      upload,
      'unknown',
      says('The resource already exists'),
    ),
    ran(
      'an old token',
      storage('400', 'InvalidJWT', '"exp" claim timestamp check failed'),
      upload,
      'unauthenticated',
    ),
  ],
  Firebase: [
    ran('an email in use', identity('EMAIL_EXISTS'), create, 'unknown'),
    ran('a provider that is off', identity('OPERATION_NOT_ALLOWED'), create, 'unknown'),
    ran('a bad token', identity('INVALID_ID_TOKEN'), create, 'unauthenticated'),
    ran('an undefined field', drop, write({ total: undefined }), 'unknown'),
    ran(
      'unavailable',
      google(503, 'UNAVAILABLE', 'The service is currently unavailable.'),
      write({}),
      'server',
    ),
    ran(
      'a function that refuses',
      google(403, 'PERMISSION_DENIED', 'Only members can book a table.'),
      callable(),
      'forbidden',
      says('Only members can book a table.'),
    ),
    ran('a slow function', hang, callable({ timeout: 1 }), 'timeout'),
  ],
  Auth0: [
    oauth(
      'too_many_attempts',
      'Your account has been blocked after multiple consecutive login attempts.',
      'rate-limited',
      says,
    ),
    oauth(
      'unauthorized_client',
      "Grant type 'refresh_token' not allowed for the client.",
      'unknown',
    ),
    oauth('missing_transaction', 'Invalid state', 'unknown'),
    built(
      'a second factor',
      () =>
        new auth0.MfaRequiredError('mfa_required', 'Multifactor authentication required', 'dummy'),
      'unauthenticated',
      maySay('Multifactor authentication required'),
    ),
    built('a slow popup', () => new auth0.PopupTimeoutError({}), 'timeout'),
  ],
  MSAL: [
    built(
      'an old token',
      () => new msal.InteractionRequiredAuthError('refresh_token_expired', id),
      'unauthenticated',
    ),
    built('a blocked popup', () => new msal.BrowserAuthError('popup_window_error', id), 'unknown'),
    built('a failed post', () => new msal.BrowserAuthError('post_request_failed', id), 'network'),
    built(
      'not assigned',
      () =>
        new msal.ServerError(
          'access_denied',
          id,
          `AADSTS50105: The signed in user is not assigned to a role for the application '${id}'.`,
        ),
      'forbidden',
    ),
  ],
  Clerk: [
    clerk(
      422,
      'form_identifier_not_found',
      "Couldn't find your account.",
      "Couldn't find your account.",
      'unknown',
      says,
    ),
    clerk(
      422,
      'form_identifier_exists',
      'That email address is taken.',
      'That email address is taken. Please try another.',
      'unknown',
      says,
    ),
    clerk(
      403,
      'user_locked',
      'Account locked',
      'Your account is locked. You will be able to try again in 59 minutes.',
      'forbidden',
      says,
    ),
    clerk(
      422,
      'form_param_unknown',
      'is unknown',
      'first_name is not a valid parameter for this request.',
      'unknown',
    ),
  ],
  Convex: [
    ran(
      'a bad argument',
      thrown(`${request}\nArgumentValidationError: Object is missing the required field \`id\`.`),
      convex,
      'server',
    ),
    ran(
      'a rate limiter',
      thrown(request, { kind: 'RateLimited', name: 'sendMessage', retryAfter: 5000 }),
      convex,
      'rate-limited',
    ),
    ran('a reason phrase', thrown(request, 'Unauthorized'), convex, 'unauthenticated'),
  ],
  Appwrite: [
    appwrite(
      409,
      'user_already_exists',
      'A user with the same id, email, or phone already exists in this project.',
      'unknown',
      says,
    ),
    appwrite(
      401,
      'user_unauthorized',
      'The current user is not authorized to perform the requested action.',
      'forbidden',
      maySay,
    ),
    appwrite(
      429,
      'general_rate_limit_exceeded',
      'Rate limit for the current endpoint has been exceeded. Please try again after some time.',
      'rate-limited',
      maySay,
    ),
    appwrite(
      400,
      'document_invalid_structure',
      'Invalid document structure: Unknown attribute: "totl"',
      'unknown',
    ),
  ],
  PocketBase: [
    pocketBase('a wrong password', 400, 'Failed to authenticate.', 'unknown', says),
    pocketBase('a rule', 403, 'Only superusers can perform this action.', 'forbidden', maySay),
    pocketBase('no collection', 404, 'Missing collection context.', 'not-found'),
  ],
  Algolia: [
    ran(
      'a bad filter',
      answer(400, {
        message: 'filters: Unexpected token string(red) expected end of filter at col 6',
        status: 400,
      }),
      algolia,
      'unknown',
    ),
    ran('down', answer(503, { message: 'Service Unavailable', status: 503 }), algolia, 'server'),
  ],
  Octokit: [
    ran(
      'a conflict',
      answer(405, { message: 'Pull Request is not mergeable' }),
      octokit,
      'unknown',
      says('Pull Request is not mergeable'),
    ),
    ran(
      'the secondary limit',
      answer(403, {
        message:
          'You have exceeded a secondary rate limit. Please wait a few minutes before you try again.',
      }),
      octokit,
      'rate-limited',
      maySay(
        'You have exceeded a secondary rate limit. Please wait a few minutes before you try again.',
      ),
    ),
    ran(
      'an integration',
      answer(403, { message: 'Resource not accessible by integration' }),
      octokit,
      'forbidden',
    ),
  ],
  'Stripe.js': [
    stripe(
      'card_error',
      'incorrect_cvc',
      "Your card's security code is incorrect.",
      'unknown',
      says,
    ),
    stripe(
      'invalid_request_error',
      'payment_intent_authentication_failure',
      'We are unable to authenticate your payment method. Please choose a different payment method and try again.',
      'unknown',
      says,
    ),
    stripe(
      'invalid_request_error',
      'payment_intent_unexpected_state',
      'You cannot confirm this PaymentIntent because it has already succeeded.',
      'unknown',
    ),
  ],
};
