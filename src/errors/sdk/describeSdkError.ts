import {
  isBrowserOffline,
  recoveryFor,
  type ErrorDescription,
  type ErrorKind,
} from '../description.js';
import type { Fields } from '../errorFields.js';
import { cleanText } from '../errorText.js';
import { isMachineText } from '../isMachineText.js';
import { isMachineFault, type Meaning } from '../kinds.js';
import { codesOf, findCodeRule, formRefusal } from './codes.js';
import { isForPeople } from './isForPeople.js';
import { readVendor, type Reading } from './vendors.js';

/** Clients that carry the answers of the app's own back end, which the built-in describer reads. */
const ownClients = [
  'ApolloError',
  'AxiosError',
  'CombinedError',
  'CombinedGraphQLErrors',
  'ConnectError',
  'FetchError',
  'HTTPError',
  'TRPCClientError',
];

/** Codes for a mistake in how the app was set up, or in how it made the call. */
const setUpCode = /\b(state|nonce|client|config\w*|scope|api key|redirect)\b(?! response| auth)/;

/**
 * Reads the errors of auth and platform SDKs, such as Firebase, Supabase, Amplify, Auth0 and Clerk.
 * Pass it as the provider's `describeError`. It returns `builtIn` for the app's own errors.
 */
export function describeSdkError(error: unknown, builtIn: ErrorDescription): ErrorDescription {
  if (typeof error !== 'object' || error === null || builtIn.recovery === 'reload') return builtIn;
  try {
    return describe(error as Fields, builtIn);
  } catch {
    // A getter that throws must not hide the failure.
    return builtIn;
  }
}

function describe(error: Fields, builtIn: ErrorDescription): ErrorDescription {
  const vendor = readVendor(error, messageOf(error));
  if (!vendor && !mayBeFromSdk(error)) return builtIn;

  const codes = codesOf(error);
  const rule = findCodeRule(codes, messageOf(error), builtIn.status !== undefined);
  const isRuled = rule && (builtIn.kind === 'unknown' || rule.corrects?.includes(builtIn.kind));
  const meaning: Meaning =
    vendor?.meaning || (builtIn.isCancelled ? 'cancelled' : isRuled ? rule.meaning : builtIn.kind);

  const isSetUpFault =
    !vendor && rule !== formRefusal && codes.some((code) => setUpCode.test(code));
  const sentence = isSetUpFault ? undefined : findSentence(meaning, vendor, builtIn);
  // The services of AWS, which have a `$fault`, mostly speak of their own parts.
  const isAboutAws = '$fault' in error && !vendor && rule !== formRefusal;
  const message = isAboutAws && !sentence?.startsWith('Your ') ? undefined : sentence;

  const kind = kindOf(meaning, builtIn);
  // A sentence that is withheld is still of use to whoever reads a support request.
  const withheld = builtIn.message !== message && builtIn.message;
  return {
    ...builtIn,
    kind,
    message,
    details: cleanText([withheld, builtIn.details].filter(Boolean).join('\n')) || undefined,
    recovery: (kind === builtIn.kind && builtIn.recovery) || recoveryFor(kind),
    retryAfter: builtIn.retryAfter ?? vendor?.retryAfter,
    isCancelled: meaning === 'cancelled' || undefined,
  };
}

function messageOf({ message }: Fields): string {
  return typeof message === 'string' ? cleanText(message) : '';
}

/** An SDK gives its errors a class, a name or a code, or puts a whole response in the message. */
function mayBeFromSdk(error: Fields): boolean {
  if (ownClients.includes(error.name as string)) return false;
  const hasOwnClass = error instanceof Error && error.constructor !== Error;
  return (
    hasOwnClass ||
    messageOf(error).startsWith('{') ||
    codesOf(error).some((code) => code !== 'error')
  );
}

function findSentence(
  meaning: Meaning,
  vendor: Reading | undefined,
  builtIn: ErrorDescription,
): string | undefined {
  if (isMachineFault(meaning) || meaning === 'offline' || meaning === 'cancelled') return undefined;

  const texts = (vendor?.sentences ?? [builtIn.message])
    .filter((text) => typeof text === 'string')
    .map(cleanText);
  if (vendor?.isFromApp) return texts.find((text) => text && !isMachineText(text));
  return texts.find((text) => isForPeople(text, meaning));
}

function kindOf(meaning: Meaning, builtIn: ErrorDescription & { isOffline?: boolean }): ErrorKind {
  if (meaning === 'cancelled' || meaning === 'stale-code') return 'unknown';
  if (meaning !== 'network' || builtIn.kind === 'network') return meaning;
  // A view says whether the browser is offline, which it must not ask during hydration.
  const isOffline = builtIn.kind === 'offline' || (builtIn.isOffline ?? isBrowserOffline());
  return isOffline ? 'offline' : 'network';
}
