// SDKs that the rules were not written for.
import { ErrorTimeout } from 'oidc-client-ts';
import { built, maySay, ran, says } from '../support/examples.js';
import { answer, drop, hang } from '../support/mock.js';
import {
  azure,
  betterAuth,
  blob,
  contentful,
  directus,
  failure,
  id,
  meili,
  oidc,
  okta,
  openAi,
  refusal,
  sanity,
  typesense,
} from '../support/moreCalls.js';

export const examples = {
  'Better Auth': [
    betterAuth(401, 'INVALID_EMAIL_OR_PASSWORD', 'Invalid email or password', 'unknown', says),
    betterAuth(403, 'EMAIL_NOT_VERIFIED', 'Email not verified', 'unknown', says),
    betterAuth(
      400,
      'SESSION_EXPIRED',
      'Session expired. Re-authenticate to perform this action.',
      'unauthenticated',
      maySay,
    ),
    betterAuth(403, 'INVALID_CALLBACK_URL', 'Invalid callbackURL', 'forbidden'),
  ],
  Okta: [
    okta(401, 'E0000004', 'Authentication failed', 'unknown', says),
    okta(429, 'E0000047', 'API call exceeded rate limit due to too many requests.', 'rate-limited'),
    okta(401, 'E0000011', 'Invalid token provided', 'unauthenticated'),
  ],
  'oidc-client-ts': [
    oidc('login_required', undefined, 'unauthenticated'),
    oidc('invalid_grant', 'Session not active', 'unauthenticated', maySay),
    oidc('invalid_scope', 'Invalid scopes: openid orders', 'unknown'),
    built('a slow frame', () => new ErrorTimeout('IFrame timed out without a response'), 'timeout'),
  ],
  'Azure Blob Storage': [
    azure(404, 'BlobNotFound', 'The specified blob does not exist.', 'not-found'),
    azure(
      403,
      'AuthorizationPermissionMismatch',
      'This request is not authorized to perform this operation using this permission.',
      'forbidden',
    ),
    ran('dropped', drop, blob, 'network'),
  ],
  Meilisearch: [
    ran(
      'no index',
      answer(404, {
        message: 'Index `orders` not found.',
        code: 'index_not_found',
        type: 'invalid_request',
      }),
      meili,
      'not-found',
    ),
    ran(
      'a bad key',
      answer(403, {
        message: 'The provided API key is invalid.',
        code: 'invalid_api_key',
        type: 'auth',
      }),
      meili,
      'forbidden',
    ),
    ran('dropped', drop, meili, 'network'),
  ],
  Typesense: [
    ran(
      'no field',
      answer(404, { message: 'Could not find a field named `totl` in the schema.' }),
      typesense,
      'not-found',
    ),
    ran('lagging', answer(503, { message: 'Not Ready or Lagging' }), typesense, 'server'),
  ],
  Contentful: [
    ran(
      'no space',
      answer(404, {
        sys: { type: 'Error', id: 'NotFound' },
        message: 'The resource could not be found.',
        requestId: id,
      }),
      contentful,
      'not-found',
      maySay('The resource could not be found.'),
    ),
    ran(
      'a bad token',
      answer(401, {
        sys: { type: 'Error', id: 'AccessTokenInvalid' },
        message: 'The access token you sent could not be found or is invalid.',
        requestId: id,
      }),
      contentful,
      'unauthenticated',
    ),
  ],
  Sanity: [
    ran(
      'no dataset',
      answer(404, {
        statusCode: 404,
        error: 'Dataset not found',
        message: 'Dataset "live" not found for project ID "shop"',
      }),
      sanity,
      'not-found',
    ),
    ran(
      'a bad query',
      answer(400, {
        error: {
          type: 'queryParseError',
          description: "expected ']' following expression",
          query: '*[',
          start: 1,
          end: 2,
        },
      }),
      sanity,
      'unknown',
    ),
    ran('dropped', drop, sanity, 'network'),
  ],
  Directus: [
    ran(
      'a wrong password',
      refusal(401, 'INVALID_CREDENTIALS', 'Invalid user credentials.'),
      directus,
      'unknown',
      says('Invalid user credentials.'),
    ),
    ran('expired', refusal(401, 'TOKEN_EXPIRED', 'Token expired.'), directus, 'unauthenticated'),
    ran(
      'forbidden',
      refusal(
        403,
        'FORBIDDEN',
        'You don\'t have permission to access collection "orders" or it does not exist. Queried in root.',
      ),
      directus,
      'forbidden',
    ),
  ],
  OpenAI: [
    ran(
      'a bad key',
      failure(
        401,
        'invalid_api_key',
        'invalid_request_error',
        'Incorrect API key provided: sk-abc***wxyz.',
      ),
      openAi(),
      'unauthenticated',
    ),
    ran(
      'too many',
      failure(
        429,
        'rate_limit_exceeded',
        'requests',
        'Rate limit reached for model-a in organization org-AbC123dEf456 on requests per min (RPM): Limit 3, Used 3.',
      ),
      openAi(),
      'rate-limited',
    ),
    ran('dropped', drop, openAi(), 'network'),
    ran('slow', hang, openAi({ timeout: 1 }), 'timeout'),
  ],
};
