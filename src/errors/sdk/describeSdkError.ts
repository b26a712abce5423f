import { recoveryFor, type ErrorDescription, type ErrorKind } from '../description.js';

const kindByCode: Record<string, ErrorKind | undefined> = {
  'auth/network-request-failed': 'network',
  'auth/too-many-requests': 'rate-limited',
  'auth/user-token-expired': 'unauthenticated',
  interaction_required: 'unauthenticated',
  login_required: 'unauthenticated',
};

/** Reads the codes of auth and platform SDKs. Pass it as the provider's `describeError`. */
export function describeSdkError(error: unknown, builtIn: ErrorDescription): ErrorDescription {
  const { code, errorCode, error: oauthCode } = Object(error) as Record<string, unknown>;
  const kind = kindByCode[String(code ?? errorCode ?? oauthCode)];
  if (typeof kind !== 'string') return builtIn;
  return { ...builtIn, kind, message: undefined, recovery: recoveryFor(kind) };
}
