import { createClient } from '@supabase/supabase-js';
import { maySay, ran, says } from '../support/examples.js';
import { answer, drop, origin } from '../support/mock.js';

const client = createClient(origin, 'dummy', {
  auth: { persistSession: false, autoRefreshToken: false },
});
const account = { email: 'ada@example.com', password: 'dummy' };
const signIn = () => client.auth.signInWithPassword(account);
const signUp = () => client.auth.signUp(account);
const refresh = () => client.auth.refreshSession({ refresh_token: 'dummy' });
const upload = () => client.storage.from('avatars').upload('a.png', 'a');
const invoke = () => client.functions.invoke('hello');

const auth = (status, code, msg) => answer(status, { code: status, error_code: code, msg });
const refusal = (status, code, call, kind, msg) =>
  ran(code, auth(status, code, msg), call, kind, says(msg));
const storage = (statusCode, error, message) => answer(400, { statusCode, error, message });
const tooLarge = 'The object exceeded the maximum allowed size';

export const examples = {
  'Supabase auth': [
    refusal(400, 'invalid_credentials', signIn, 'unknown', 'Invalid login credentials'),
    refusal(400, 'email_not_confirmed', signIn, 'unknown', 'Email not confirmed'),
    refusal(422, 'weak_password', signUp, 'unknown', 'Password should be at least 6 characters.'),
    refusal(
      429,
      'over_email_send_rate_limit',
      signUp,
      'rate-limited',
      'For security purposes, you can only request this after 42 seconds.',
    ),
    ran(
      'no refresh token',
      auth(400, 'refresh_token_not_found', 'Invalid Refresh Token: Refresh Token Not Found'),
      refresh,
      'unauthenticated',
    ),
    ran(
      'bad token',
      auth(403, 'bad_jwt', 'invalid JWT: unable to parse or verify signature, token is expired'),
      () => client.auth.getUser('dummy'),
      'unauthenticated',
    ),
    ran('no session', drop, () => client.auth.getUser(), 'unauthenticated'),
    ran('dropped', drop, signIn, 'network'),
    ran('down', answer(503, {}), signIn, 'server'),
  ],
  'Supabase storage': [
    ran(
      'no object',
      storage('404', 'not_found', 'Object not found'),
      upload,
      'not-found',
      maySay('Object not found'),
    ),
    ran('no bucket', storage('404', 'Bucket not found', 'Bucket not found'), upload, 'not-found'),
    ran(
      'policy',
      storage('403', 'Unauthorized', 'new row violates row-level security policy'),
      upload,
      'forbidden',
    ),
    ran(
      'too large',
      storage('413', 'Payload too large', tooLarge),
      upload,
      'unknown',
      says(tooLarge),
    ),
    ran('dropped', drop, upload, 'network'),
  ],
  'Supabase functions': [
    ran('failed', answer(500, {}), invoke, 'server'),
    ran('signed out', answer(401, {}), invoke, 'unauthenticated'),
    ran('dropped', drop, invoke, 'network'),
  ],
};
