// Which statuses, codes and phrases mean which kind. To teach a new one, add it to a row.
import type { ErrorKind } from './description.js';

/** A kind, or one of the two things that the closed `ErrorKind` has no name for. */
export type Meaning = ErrorKind | 'cancelled' | 'stale-code';

/**
 * A label is a status, an error's name, a code or a reason phrase. It is matched in lower case and
 * without punctuation or a `service/` prefix, so `NOT_FOUND`, `not-found` and "Not Found" are one.
 * The first row wins.
 */
const labelsByMeaning: [Meaning, (string | RegExp)[]][] = [
  ['unauthenticated', ['401', 'unauthenticated', 'unauthorized', 'unauthorised', /^pgrst30\d$/]],
  ['forbidden', ['403', 'forbidden', 'permissiondenied', '42501']],
  ['not-found', ['404', '410', 'notfound', 'nextnotfound', 'gone', 'pgrst116']],
  ['rate-limited', ['429', 'toomanyrequests', 'resourceexhausted', 'ratelimited']],
  [
    'timeout',
    [
      '408',
      '504',
      'deadlineexceeded',
      'econnaborted',
      // Such as `TimeoutError`, `ETIMEDOUT` and "Request timed out".
      /^(request|gateway|e)?timed?out(error)?$/,
    ],
  ],
  ['cancelled', ['499', 'aborterror', /^cancell?ed(error)?$/]],
  // What bundlers, browsers and Next.js say of code that a deploy has removed.
  [
    'stale-code',
    [
      'chunkloaderror',
      'unrecognizedactionerror',
      /dynamicallyimported/,
      /modulescriptfailed/,
      /javascriptmimetype/,
      /^loading(css)?chunk/,
      /^failedtoloadchunk/,
      /^unabletopreload/,
    ],
  ],
  // What fetch and XHR reject with in Chromium, Node, Safari, Firefox and React Native.
  [
    'network',
    [
      'network',
      'errnetwork',
      'fetchfailed',
      'loadfailed',
      'networkrequestfailed',
      'enotfound',
      /^failedtofetch($|\()/,
      /^(err)?networkerror/,
      /^econn/,
      /connectionwaslost$/,
    ],
  ],
  [
    'server',
    [
      /^5\d\d$/,
      /^internal(server)?(error)?$/,
      'badgateway',
      'unavailable',
      'serviceunavailable',
      'unimplemented',
      'notimplemented',
      'dataloss',
      /^graphql\w+failed$/,
    ],
  ],
  [
    'unknown',
    [
      'badrequest',
      'conflict',
      'methodnotallowed',
      'payloadtoolarge',
      'contenttoolarge',
      'paymentrequired',
      /^unprocessable/,
    ],
  ],
];

export function meaningOf(...labels: unknown[]): Meaning | undefined {
  const names = labels.map((label) => `${label}`.replace(/^\w+\/|[ _.!-]/g, '').toLowerCase());
  const isAmongNames = (known: string | RegExp) =>
    names.some((name) => (typeof known === 'string' ? name === known : known.test(name)));
  return labelsByMeaning.find(([, known]) => known.some(isAmongNames))?.[0];
}

/** A failure of the machinery, of which an error has nothing to say that a person could use. */
export function isMachineFault(meaning: Meaning): boolean {
  return meaning === 'network' || meaning === 'timeout' || meaning === 'server';
}
