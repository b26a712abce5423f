// What no rule about structure can tell: where one vendor departs from the others.
import type { Fields } from '../errorFields.js';
import type { Meaning } from '../kinds.js';

/** What a vendor's error says, as far as that differs from what the rules would find. */
export interface Reading {
  meaning?: Meaning | false;
  /** The texts that may be for people, in place of any others. */
  sentences?: unknown[];
  /** Whether the app's own back end wrote those, and the SDK only carried them. */
  isFromApp?: boolean;
  retryAfter?: number;
}

type Vendor = (error: Fields, message: string) => Reading | undefined;

const firebase: Vendor = ({ name, code }, message) => {
  if (name !== 'FirebaseError' || typeof code !== 'string') return undefined;
  if (code.startsWith('functions/')) {
    return { sentences: [message.replace(/ \[\d+]$/, '')], isFromApp: true };
  }
  // Its storage rules call a refusal unauthorized, and Firestore calls no connection unavailable.
  if (code === 'storage/unauthorized') return { meaning: 'forbidden', sentences: [] };
  const isOffline = /client is offline|fetch failed|failed to fetch/i.test(message);
  const [, passwordRule] = /^Firebase: (Password .+) \(auth\//.exec(message) ?? [];
  return { meaning: isOffline && 'network', sentences: [passwordRule] };
};

/** Cognito has one name for a wrong password, a locked account and a lost session. */
const cognito: Vendor = ({ name }, message) => {
  if (name !== 'NotAuthorizedException') return undefined;
  if (/attempts/i.test(message)) return { meaning: 'rate-limited' };
  if (/disabled/i.test(message)) return { meaning: 'forbidden' };
  return { meaning: /token|session/i.test(message) ? 'unauthenticated' : 'unknown' };
};

/** AppSync says this of a field that a signed-in person may not see. */
const appSync: Vendor = ({ errors }) =>
  Array.isArray(errors) && errors[0]?.errorType === 'Unauthorized'
    ? { meaning: 'forbidden', sentences: [] }
    : undefined;

/** Auth0 says this of a person whom it knows, and whom a rule keeps out. */
const auth0: Vendor = (error) =>
  error.error === 'unauthorized' && 'error_description' in error && error instanceof Error
    ? { meaning: 'forbidden' }
    : undefined;

const msal: Vendor = (error) => ('subError' in error ? { sentences: [] } : undefined);

const clerk: Vendor = ({ clerkError, errors, retryAfter }) => {
  if (!clerkError) return undefined;
  const { longMessage, message } = Object(Array.isArray(errors) && errors[0]) as Fields;
  return {
    sentences: [longMessage, message],
    retryAfter: typeof retryAfter === 'number' && retryAfter > 0 ? retryAfter * 1000 : undefined,
  };
};

const stripeMeanings = new Map<unknown, Meaning | false>([
  ['api_error', 'server'],
  ['authentication_error', false],
  ['idempotency_error', false],
  ['invalid_request_error', false],
]);

/** Stripe writes for customers about a card, and otherwise only where it asks them for something. */
const stripe: Vendor = ({ type }, message) => {
  if (type === 'card_error') return { meaning: 'unknown', sentences: [message] };
  if (!stripeMeanings.has(type)) return undefined;
  return { meaning: stripeMeanings.get(type), sentences: [/\. Please /.test(message) && message] };
};

/** Convex hides the message of any error, and passes on the data of a `ConvexError`. */
const convex: Vendor = ({ name, data }, message) => {
  if (name === 'ConvexError') {
    return { sentences: [data, (Object(data) as Fields).message], isFromApp: true };
  }
  const isCrash = /^(\[[^\]]*] )+Server Error/.test(message);
  return isCrash ? { meaning: 'server' } : undefined;
};

const pocketBase: Vendor = (error, message) => {
  if (!('isAbort' in error)) return undefined;
  const fields = Object.values(Object((Object(error.response) as Fields).data) as Fields);
  const sentences = [(Object(fields[0]) as Fields).message, message];
  return { meaning: !!error.isAbort && 'cancelled', sentences };
};

/** Algolia calls its hosts unreachable also when each has answered with a failure. */
const algolia: Vendor = ({ name, stackTrace }) => {
  if (!Array.isArray(stackTrace)) return undefined;
  const hasAnswered = stackTrace.some((attempt) => attempt?.response?.status >= 500);
  return { meaning: name === 'RetryError' && (hasAnswered ? 'server' : 'network'), sentences: [] };
};

const octokit: Vendor = ({ name, status, response, cause }) => {
  if (name !== 'HttpError') return undefined;
  // It makes up a status for a request that got no answer.
  if (!response) return status === 500 && cause ? { meaning: 'network' } : undefined;
  const headers = Object((response as Fields).headers) as Fields;
  return { meaning: status === 403 && headers['x-ratelimit-remaining'] === '0' && 'rate-limited' };
};

const vendors = [
  firebase,
  cognito,
  appSync,
  auth0,
  msal,
  clerk,
  stripe,
  convex,
  pocketBase,
  algolia,
  octokit,
];

export function readVendor(error: Fields, message: string): Reading | undefined {
  for (const vendor of vendors) {
    const reading = vendor(error, message);
    if (reading) return reading;
  }
  return undefined;
}
