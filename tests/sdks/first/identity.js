import * as auth0 from '@auth0/auth0-spa-js';
import * as msal from '@azure/msal-browser';
import { ClerkAPIResponseError, ClerkRuntimeError } from '@clerk/shared/error';
import { built, maySay, says } from '../support/examples.js';

const trace = 'Trace ID: 0a1b2c3d-0000-4000-8000-0a1b2c3d4e5f Timestamp: 2026-01-01 00:00:00Z';
const id = '0a1b2c3d-0000-4000-8000-0a1b2c3d4e5f';
const oauth = (error, error_description) => () =>
  auth0.GenericError.fromPayload({ error, error_description });
const clerk = (status, code, message, long_message, more) => () =>
  new ClerkAPIResponseError(long_message, {
    status,
    data: [{ code, message, long_message }],
    ...more,
  });
const wrongPassword = 'Password is incorrect. Try again, or use another method.';
const verify = 'Please verify your email before logging in.';
const slowDown = 'Too many requests. Please try again in a bit.';

export const examples = {
  Auth0: [
    built(
      'login required',
      oauth('login_required', 'Login required'),
      'unauthenticated',
      maySay('Login required'),
    ),
    built(
      'consent required',
      oauth('consent_required', 'Consent required'),
      'unauthenticated',
      maySay('Consent required'),
    ),
    built(
      'old refresh token',
      oauth('invalid_grant', 'Unknown or invalid refresh token.'),
      'unauthenticated',
    ),
    built(
      'no refresh token',
      () => new auth0.MissingRefreshTokenError('https://api.example.com', 'openid read:orders'),
      'unauthenticated',
    ),
    built('denied by a rule', oauth('access_denied', verify), 'forbidden', says(verify)),
    built(
      'no such API',
      oauth('access_denied', 'Service not found: https://api.example.com'),
      'forbidden',
    ),
    built('timeout', () => new auth0.TimeoutError(), 'timeout'),
    built('popup closed', () => new auth0.PopupCancelledError({}), 'cancelled'),
    built('state', oauth('state_mismatch', 'Invalid state'), 'unknown'),
  ],
  MSAL: [
    built(
      'interaction required',
      () =>
        new msal.InteractionRequiredAuthError(
          'interaction_required',
          id,
          `AADSTS50076: You must use multi-factor authentication to access '${id}'. ${trace}`,
        ),
      'unauthenticated',
    ),
    built(
      'no tokens',
      () => new msal.InteractionRequiredAuthError('no_tokens_found', id),
      'unauthenticated',
    ),
    built('no account', () => new msal.BrowserAuthError('no_account_error', id), 'unauthenticated'),
    built('cancelled', () => new msal.BrowserAuthError('user_cancelled', id), 'cancelled'),
    built('no network', () => new msal.BrowserAuthError('no_network_connectivity', id), 'network'),
    built('timed out', () => new msal.BrowserAuthError('timed_out', id), 'timeout'),
    built('busy', () => new msal.BrowserAuthError('interaction_in_progress', id), 'unknown'),
    built(
      'down',
      () =>
        new msal.ServerError(
          'temporarily_unavailable',
          id,
          `AADSTS90033: A transient error has occurred. ${trace}`,
        ),
      'server',
    ),
  ],
  Clerk: [
    built(
      'wrong password',
      clerk(422, 'form_password_incorrect', wrongPassword, wrongPassword),
      'unknown',
      says(wrongPassword),
    ),
    built(
      'a short and a long message',
      clerk(
        422,
        'form_param_format_invalid',
        'is invalid',
        'Email address must be a valid email address.',
      ),
      'unknown',
      says('Email address must be a valid email address.'),
    ),
    built(
      'signed out',
      clerk(
        401,
        'authentication_invalid',
        'Invalid authentication',
        'Unable to authenticate the request, you need to supply an active session',
      ),
      'unauthenticated',
    ),
    built(
      'too many',
      clerk(429, 'too_many_requests', slowDown, slowDown, { retryAfter: 10 }),
      'rate-limited',
      maySay(slowDown),
    ),
    built(
      'no session',
      clerk(
        404,
        'resource_not_found',
        'Session not found',
        'No session was found with id sess_2NNEqL2nrIRdJ194ndJqAHwEfxC',
      ),
      'not-found',
      maySay('Session not found'),
    ),
    built(
      'offline',
      () => new ClerkRuntimeError('Browser is offline', { code: 'network_error' }),
      'network',
    ),
    built(
      'cancelled',
      () =>
        new ClerkRuntimeError('User cancelled attempted verification', {
          code: 'reverification_cancelled',
        }),
      'cancelled',
    ),
  ],
};
