// New errors of the SDKs in the first two sets.
import * as msal from '@azure/msal-browser';
import { ClerkRuntimeError } from '@clerk/shared/error';
import { signIn, signUp } from 'aws-amplify/auth';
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
  google,
  goTrue,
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
  storage,
  stripe,
  supabase,
  thrown,
  upload,
  write,
  xml,
} from '../support/calls.js';
import { built, maySay, ran, says } from '../support/examples.js';
import { answer, drop } from '../support/mock.js';
import {
  azure,
  betterAuth,
  directus,
  failure,
  meili,
  oidc,
  okta,
  openAi,
  refusal,
  sanity,
  typesense,
} from '../support/moreCalls.js';

const notAllowed = 'You are not allowed to edit this list.';

export const examples = {
  'AWS SDK': [
    ran(
      'no bucket',
      xml(404, 'NoSuchBucket', 'The specified bucket does not exist'),
      put,
      'not-found',
    ),
    ran(
      'an unknown key',
      xml(
        403,
        'InvalidAccessKeyId',
        'The AWS Access Key Id you provided does not exist in our records.',
      ),
      put,
      'forbidden',
    ),
    ran(
      'a wrong clock',
      xml(
        403,
        'RequestTimeTooSkewed',
        'The difference between the request time and the current time is too large.',
      ),
      put,
      'forbidden',
    ),
    ran(
      'an old session',
      json('ExpiredTokenException', 'The security token included in the request is expired'),
      dynamo,
      'unauthenticated',
    ),
    ran(
      'an account limit',
      json(
        'RequestLimitExceeded',
        'Throughput exceeds the current throughput limit for your account.',
      ),
      dynamo,
      'rate-limited',
    ),
    ran(
      'a transaction',
      json(
        'TransactionCanceledException',
        'Transaction cancelled, please refer cancellation reasons for specific reasons [ConditionalCheckFailed, None]',
      ),
      dynamo,
      'unknown',
    ),
  ],
  Amplify: [
    cognito(
      'AliasExistsException',
      () => signUp(account),
      'An account with the email already exists.',
    ),
    cognito('PasswordHistoryPolicyViolationException', reset, 'Password has previously been used'),
    ran(
      'too many',
      json('TooManyRequestsException', 'Rate exceeded'),
      reset,
      'rate-limited',
      maySay('Rate exceeded'),
    ),
    ran(
      'a flow that is off',
      json('InvalidParameterException', 'USER_PASSWORD_AUTH flow not enabled for this client'),
      logIn,
      'unknown',
    ),
    ran('no password', drop, () => signIn({ username: 'ada', password: '' }), 'unknown'),
    ran(
      'AppSync, a bad field',
      answer(200, {
        data: null,
        errors: [
          {
            message:
              "Validation error of type FieldUndefined: Field 'totl' in type 'Order' is undefined @ 'orders/totl'",
          },
        ],
      }),
      appSync,
      'unknown',
    ),
  ],
  Supabase: [
    goTrue(
      422,
      'same_password',
      register,
      'unknown',
      'New password should be different from the old password.',
      says,
    ),
    goTrue(
      429,
      'over_request_rate_limit',
      register,
      'rate-limited',
      'Request rate limit reached',
      maySay,
    ),
    goTrue(
      400,
      'refresh_token_already_used',
      () => supabase.auth.refreshSession({ refresh_token: 'dummy' }),
      'unauthenticated',
      'Invalid Refresh Token: Already Used',
    ),
    goTrue(
      400,
      'validation_failed',
      register,
      'unknown',
      'Unable to validate email address: invalid format',
      says,
    ),
    goTrue(
      404,
      'flow_state_not_found',
      register,
      'not-found',
      'invalid flow state, no valid flow state found',
    ),
    ran(
      'a file type',
      storage('415', 'invalid_mime_type', 'mime type text/plain is not supported'),
      upload,
      'unknown',
      maySay('mime type text/plain is not supported'),
    ),
    ran(
      'a bad name',
      storage('400', 'InvalidKey', 'Invalid key: users/ada/résumé.pdf'),
      upload,
      'unknown',
    ),
  ],
  Firebase: [
    ran('a bad email', identity('INVALID_EMAIL'), create, 'unknown'),
    ran('a quota', identity('QUOTA_EXCEEDED'), create, 'rate-limited'),
    ran(
      'a bad key',
      identity('API key not valid. Please pass a valid API key.'),
      create,
      'unknown',
    ),
    ran(
      'contention',
      google(409, 'ABORTED', 'Too much contention on these documents. Please try again.'),
      write({}),
      'unknown',
      maySay('Too much contention on these documents. Please try again.'),
    ),
    ran(
      'signed out',
      google(401, 'UNAUTHENTICATED', 'Request had invalid authentication credentials.'),
      write({}),
      'unauthenticated',
    ),
    ran(
      'a function that finds nothing',
      google(404, 'NOT_FOUND', 'That invitation was withdrawn.'),
      callable(),
      'not-found',
      says('That invitation was withdrawn.'),
    ),
    ran('a dropped function', drop, callable(), 'network'),
  ],
  Auth0: [
    oauth('unauthorized', 'user is blocked', 'forbidden', maySay),
    oauth('invalid_grant', 'Wrong email or password.', 'unknown', says),
    oauth(
      'invalid_request',
      'The specified redirect_uri does not have a registered domain.',
      'unknown',
    ),
    oauth('server_error', 'Unable to issue redirect for OAuth 2.0 transaction', 'server'),
  ],
  MSAL: [
    built(
      'consent',
      () =>
        new msal.InteractionRequiredAuthError(
          'consent_required',
          id,
          `AADSTS65001: The user or administrator has not consented to use the application with ID '${id}'.`,
        ),
      'unauthenticated',
    ),
    built(
      'not set up',
      () => new msal.BrowserAuthError('uninitialized_public_client_application', id),
      'unknown',
    ),
    built('a slow frame', () => new msal.BrowserAuthError('monitor_window_timeout', id), 'timeout'),
  ],
  Clerk: [
    clerk(
      422,
      'form_password_pwned',
      'Password has been found in an online data breach.',
      'Password has been found in an online data breach. For account safety, please use a different password.',
      'unknown',
      says,
    ),
    clerk(422, 'form_code_incorrect', 'is incorrect', 'Incorrect code', 'unknown', says),
    clerk(
      400,
      'session_exists',
      'Session already exists',
      "You're already signed in.",
      'unknown',
      says,
    ),
    clerk(
      403,
      'not_allowed_access',
      'Access not allowed.',
      'You do not have permission to access this application.',
      'forbidden',
      maySay,
    ),
    built(
      'no script',
      () =>
        new ClerkRuntimeError('Failed to load Clerk', { code: 'failed_to_load_clerk_js_timeout' }),
      'timeout',
    ),
  ],
  Convex: [
    ran(
      'a status',
      thrown(request, { status: 403, message: notAllowed }),
      convex,
      'forbidden',
      says(notAllowed),
    ),
    ran(
      'a bare code',
      thrown(request, { code: 'NOT_FOUND', id: 'j57a2b9c8d7e6f5g4h3' }),
      convex,
      'not-found',
    ),
    ran(
      'no function',
      thrown(
        `${request}\nCould not find public function for 'orders:add'. Did you forget to run \`npx convex dev\`?`,
      ),
      convex,
      'server',
    ),
  ],
  Appwrite: [
    appwrite(401, 'user_blocked', 'The current user has been blocked.', 'forbidden', maySay),
    appwrite(
      404,
      'collection_not_found',
      'Collection with the requested ID could not be found.',
      'not-found',
    ),
    appwrite(400, 'storage_invalid_file_size', 'File size not allowed', 'unknown', says),
  ],
  PocketBase: [
    pocketBase('too many', 429, 'Too Many Requests.', 'rate-limited'),
    pocketBase(
      'a bad filter',
      400,
      'Something went wrong while processing your request.',
      'unknown',
      maySay,
    ),
  ],
  Algolia: [
    ran(
      'a narrow key',
      answer(403, { message: 'Method not allowed with this API key', status: 403 }),
      algolia,
      'forbidden',
    ),
  ],
  Octokit: [
    ran(
      'single sign-on',
      answer(403, {
        message:
          'Resource protected by organization SAML enforcement. You must grant your OAuth token access to this organization.',
      }),
      octokit,
      'forbidden',
    ),
    ran(
      'a moved branch',
      answer(409, { message: 'Head branch was modified. Review and try the merge again.' }),
      octokit,
      'unknown',
      says('Head branch was modified. Review and try the merge again.'),
    ),
  ],
  'Stripe.js': [
    stripe(
      'card_error',
      'processing_error',
      'An error occurred while processing your card. Try again in a little bit.',
      'unknown',
      says,
    ),
    stripe(
      'validation_error',
      'invalid_expiry_year_past',
      "Your card's expiration year is in the past.",
      'unknown',
      says,
    ),
    stripe(
      'invalid_request_error',
      'parameter_missing',
      'Missing required param: payment_method_data[type].',
      'unknown',
    ),
  ],
  'Better Auth': [
    betterAuth(
      422,
      'USER_ALREADY_EXISTS',
      'User already exists. Use another email.',
      'unknown',
      says,
    ),
    betterAuth(
      403,
      'BANNED_USER',
      'You have been banned from this application.',
      'forbidden',
      says,
    ),
  ],
  Okta: [
    okta(403, 'E0000068', 'Invalid Passcode/Answer', 'unknown', says),
    okta(
      404,
      'E0000007',
      'Not found: Resource not found: 00u1a2b3c4d5e6f7g8h9 (User)',
      'not-found',
    ),
  ],
  'oidc-client-ts': [oidc('invalid_client', 'Client authentication failed', 'unknown')],
  'Azure Blob Storage': [
    azure(
      409,
      'LeaseIdMissing',
      'There is currently a lease on the blob and no lease ID was specified in the request.',
      'unknown',
    ),
  ],
  Meilisearch: [
    ran(
      'a bad filter',
      answer(400, {
        message: 'Attribute `colour` is not filterable.',
        code: 'invalid_search_filter',
        type: 'invalid_request',
      }),
      meili,
      'unknown',
    ),
  ],
  Typesense: [ran('dropped', drop, typesense, 'network')],
  Sanity: [
    ran(
      'an old session',
      answer(401, { statusCode: 401, error: 'Unauthorized', message: 'Session not found' }),
      sanity,
      'unauthenticated',
    ),
  ],
  Directus: [
    ran(
      'a duplicate',
      refusal(
        400,
        'RECORD_NOT_UNIQUE',
        'Value for field "email" in collection "customers" has to be unique.',
      ),
      directus,
      'unknown',
    ),
  ],
  OpenAI: [
    ran(
      'no model',
      failure(
        404,
        'model_not_found',
        'invalid_request_error',
        'The model `model-b` does not exist or you do not have access to it.',
      ),
      openAi(),
      'not-found',
    ),
  ],
};
