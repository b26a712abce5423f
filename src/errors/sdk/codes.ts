// SDKs name a failure in words, whatever their spelling, so codes are read and not listed.
import type { ErrorKind } from '../description.js';
import type { Fields } from '../errorFields.js';
import type { Meaning } from '../kinds.js';

export interface CodeRule {
  meaning: Meaning;
  /** Any of these, in a code that has been split into lower-case words. */
  inCode: RegExp[];
  /** Any of these in the message, for an error whose codes say nothing. */
  inMessage?: RegExp[];
  /** The kinds that a status wrongly gives such an error. It is otherwise only for `unknown`. */
  corrects?: ErrorKind[];
  /** Whether it holds only where no response came, and is otherwise about a record. */
  needsNoStatus?: boolean;
}

/** Something typed into a sign-in form was refused. That is no lost session, and no missing page. */
export const formRefusal: CodeRule = {
  meaning: 'unknown',
  inCode: [
    /password|passcode|\botp\b/,
    /(invalid|wrong|incorrect) (login |user )?(credential|email|phone|username)/,
    /(email|user|identifier) not (found|confirmed|verified)/,
    /(user|username|email|alias) (already )?(exists|in use)/,
    /code (mismatch|incorrect)|expired code|verification code/,
  ],
  inMessage: [/(invalid|wrong|incorrect) (\w+ ){0,2}pass(word|code)/i, /^authentication failed$/i],
  corrects: ['unauthenticated', 'forbidden', 'not-found'],
};

/** The first that matches wins. */
const codeRules: CodeRule[] = [
  formRefusal,
  {
    meaning: 'cancelled',
    inCode: [/cancell?ed/, /popup closed/, /\babort\b/],
    inMessage: [/^(the )?(request|operation) (was )?(aborted|cancell?ed)/i],
    needsNoStatus: true,
  },
  {
    meaning: 'network',
    inCode: [
      /network|unreachable|offline/,
      /connection (error|failed|refused|lost)/,
      /(get|post) request failed|^econn(reset|refused)/,
    ],
    inMessage: [/network (error|request)|(unable to|could not) connect|socket hang up/i],
    corrects: ['timeout'],
    needsNoStatus: true,
  },
  { meaning: 'timeout', inCode: [/timed? ?out/, /retry limit/] },
  {
    meaning: 'rate-limited',
    inCode: [
      /throttl|rate ?limit|slow down/,
      /too many (requests|attempts|failed)/,
      /(quota|throughput) exceeded|^(request )?limit exceeded/,
    ],
    inMessage: [/rate limit|too many requests|quota exceeded/i],
    corrects: ['forbidden', 'server'],
  },
  {
    meaning: 'unauthenticated',
    inCode: [
      /(token|session|jwt) (is |has )?(expired|invalid|missing|revoked|not found|already used)/,
      /(expired|invalid|missing|revoked|bad|no) (\w+ )?(token|session|jwt)/,
      /(login|sign ?in|interaction|consent|authentication|mfa) required/,
      /un ?authenticated|not (authenticated|signed in|logged in)/,
      /invalid grant|recent login|no (account|current user)/,
    ],
    inMessage: [
      /\b(access|refresh|security|session|id) token\b.{0,40}\b(invalid|expired|revoked)/i,
      /\b(invalid|expired) (access|refresh|session) token|\b(jwt|session) (has )?expired/i,
      /"exp" claim/,
    ],
    corrects: ['forbidden', 'not-found'],
  },
  {
    meaning: 'forbidden',
    inCode: [
      /(access|permission) denied|forbidden|insufficient (permission|scope)/,
      /(user|account) (disabled|banned|blocked|suspended|unauthorized)/,
    ],
    inMessage: [/(access|permission) (is )?denied|not authorized to/i],
    corrects: ['unauthenticated'],
  },
  { meaning: 'not-found', inCode: [/not found|no such|resource missing/] },
  {
    meaning: 'server',
    inCode: [/(temporarily|service) unavailable|internal (server )?error|^server error$/],
  },
];

const codeKeys = ['code', 'errorCode', 'error_code', 'errorType', 'type', 'kind', 'error', 'name'];

/** Names of classes, with the words that they do not mean. */
const misleadingNames: Record<string, string> = {
  // Any answer of the server.
  ServerError: 'server error',
  // The browser's storage is full, which no wait mends.
  QuotaExceededError: 'quota exceeded error',
};

/** An error's codes as words: `auth/user-not-found` and `UserNotFound` are both "user not found". */
export function codesOf(error: Fields): string[] {
  const first = Object(Array.isArray(error.errors) && error.errors[0]) as Fields;
  const carried = error instanceof Error ? [error.data, error.body] : [];
  const words = [error, error.error, first, first.extensions, ...carried]
    .flatMap((owner) => codeKeys.map((key) => (Object(owner) as Fields)[key]))
    .filter((code): code is string => typeof code === 'string' && /^[\w./-]{1,99}$/.test(code))
    .map(toWords);
  return words.filter((code) => code !== misleadingNames[error.name as string]);
}

function toWords(code: string): string {
  return code
    .replace(/^\w+\//, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[_.-]+/g, ' ')
    .toLowerCase();
}

export function findCodeRule(
  codes: string[],
  message: string,
  hasStatus: boolean,
): CodeRule | undefined {
  // OAuth has one code for a wrong password and for a session that has ended.
  if (formRefusal.inMessage?.some((phrase) => phrase.test(message))) return formRefusal;

  const rules = codeRules.filter(({ needsNoStatus }) => !(needsNoStatus && hasStatus));
  return (
    rules.find(({ inCode }) => inCode.some((phrase) => codes.some((code) => phrase.test(code)))) ??
    rules.find(({ inMessage }) => inMessage?.some((phrase) => phrase.test(message)))
  );
}
