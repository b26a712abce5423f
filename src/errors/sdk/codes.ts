// SDKs name a failure in words, whatever their spelling, so codes are read and not listed.
import type { Fields } from '../errorFields.js';
import type { ErrorKind } from '../description.js';
import type { Meaning } from '../kinds.js';

export interface CodeRule {
  meaning: Meaning;
  /** Any of these, in a code that has been split into lower-case words. */
  phrases: RegExp[];
  /** The kinds that a status wrongly gives such an error. It is otherwise only for `unknown`. */
  corrects?: ErrorKind[];
  /** Whether it holds only where no response came, and is otherwise about a record. */
  needsNoStatus?: boolean;
}

/** Something typed into a sign-in form was refused. That is no lost session, and no missing page. */
export const formRefusal: CodeRule = {
  meaning: 'unknown',
  phrases: [
    /password|passcode|\botp\b/,
    /(invalid|wrong|incorrect) (login |user )?(credential|email|phone|username)/,
    /(email|user|identifier) not (found|confirmed|verified)/,
    /(user|username|email|alias) (already )?(exists|in use)/,
    /code (mismatch|incorrect)|expired code|verification code/,
  ],
  corrects: ['unauthenticated', 'forbidden', 'not-found'],
};

/** The first that matches wins. */
const codeRules: CodeRule[] = [
  formRefusal,
  {
    meaning: 'cancelled',
    phrases: [/cancell?ed/, /popup closed/, /\babort\b/],
    needsNoStatus: true,
  },
  {
    meaning: 'network',
    phrases: [
      /network|unreachable|offline/,
      /connection (error|failed|refused|lost)/,
      /^econn(reset|refused)/,
    ],
    corrects: ['timeout'],
    needsNoStatus: true,
  },
  { meaning: 'timeout', phrases: [/timed? ?out/, /retry limit/] },
  {
    meaning: 'rate-limited',
    phrases: [
      /throttl|rate ?limit|slow down/,
      /too many (requests|attempts|failed)/,
      /(quota|throughput) exceeded|^(request )?limit exceeded/,
    ],
    corrects: ['forbidden', 'server'],
  },
  {
    meaning: 'unauthenticated',
    phrases: [
      /(token|session|jwt) (is |has )?(expired|invalid|missing|revoked|not found|already used)/,
      /(expired|invalid|missing|revoked|bad|no) (\w+ )?(token|session|jwt)/,
      /(login|sign ?in|interaction|consent|authentication|mfa) required/,
      /un ?authenticated|not (authenticated|signed in|logged in)/,
      /invalid grant|recent login|no (account|current user)/,
    ],
    corrects: ['forbidden', 'not-found'],
  },
  {
    meaning: 'forbidden',
    phrases: [
      /(access|permission) denied|forbidden|insufficient (permission|scope)/,
      /(user|account) (disabled|banned|blocked|suspended)/,
    ],
    corrects: ['unauthenticated'],
  },
  { meaning: 'not-found', phrases: [/not found|no such|resource missing/] },
  {
    meaning: 'server',
    phrases: [/(temporarily|service) unavailable|internal (server )?error|^server error$/],
  },
];

const codeKeys = ['code', 'errorCode', 'error_code', 'errorType', 'type', 'error', 'name'];

/** An error's codes as words: `auth/user-not-found` and `UserNotFound` are both "user not found". */
export function codesOf(error: Fields): string[] {
  const first: unknown = Array.isArray(error.errors) && error.errors[0];
  return (
    [error, first, error.error]
      .flatMap((owner) => codeKeys.map((key) => (Object(owner) as Fields)[key]))
      .filter((code): code is string => typeof code === 'string' && /^[\w./-]{1,99}$/.test(code))
      .map((code) =>
        code
          .replace(/^\w+\//, '')
          .replace(/([a-z])([A-Z])/g, '$1 $2')
          .replace(/[_.-]+/g, ' ')
          .toLowerCase(),
      )
      // As the name of a class, it stands for any answer of the server.
      .filter((code) => code !== 'server error' || error.name !== 'ServerError')
  );
}

export function findCodeRule(codes: string[], hasStatus: boolean): CodeRule | undefined {
  return codeRules.find(
    ({ phrases, needsNoStatus }) =>
      !(needsNoStatus && hasStatus) &&
      phrases.some((phrase) => codes.some((code) => phrase.test(code))),
  );
}
