// Which statuses, codes and phrases mean which kind. To teach a new one, add it to a row.
import type { ErrorKind } from './description.js';

/** A kind, or one of the two things that the closed `ErrorKind` has no name for. */
export type Meaning = ErrorKind | 'cancelled' | 'stale-code';

/**
 * A label is a status, an error's name, a code or a reason phrase. It is matched in lower case and
 * without punctuation or a `service/` prefix, so `NOT_FOUND`, `not-found` and "Not Found" are one. The first row wins.
 */
const meaningByLabel: [Meaning, RegExp][] = [
  ['unauthenticated', /^(401|unauth(enticated|ori[sz]ed)|pgrst30\d)$/],
  ['forbidden', /^(403|forbidden|permissiondenied|42501)$/],
  ['not-found', /^(404|410|(next)?notfound|gone|pgrst116)$/],
  ['rate-limited', /^(429|toomanyrequests|resourceexhausted|ratelimited)$/],
  ['timeout', /^(408|504|(request|gateway|e)?timed?out(error)?|deadlineexceeded|econnaborted)$/],
  ['cancelled', /^(499|aborterror|cancell?ed(error)?)$/],
  [
    'stale-code',
    /^(chunkloaderror|unrecognizedactionerror)$|dynamicallyimported|modulescriptfailed|^loading(css)?chunk|^failedtoloadchunk|^unabletopreload|javascriptmimetype/,
  ],
  // What fetch and XHR reject with in Chromium, Node, Safari, Firefox and React Native.
  [
    'network',
    /^(failedtofetch(\(.*)?|.*connectionwaslost|(fetch|load|networkrequest)failed|(err)?network(error.*)?|econn.*|enotfound)$/,
  ],
  [
    'server',
    /^(5\d\d|internal(server)?(error)?|badgateway|(service)?unavailable|(un|not)implemented|dataloss|graphql\w+failed)$/,
  ],
  [
    'unknown',
    /^(badrequest|conflict|unprocessable.*|methodnotallowed|(payload|content)toolarge|paymentrequired)$/,
  ],
];

export function meaningOf(...labels: unknown[]): Meaning | undefined {
  const names = labels.map((label) => `${label}`.replace(/^\w+\/|[ _.!-]/g, '').toLowerCase());
  return meaningByLabel.find(([, pattern]) => names.some((name) => pattern.test(name)))?.[0];
}
