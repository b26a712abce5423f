import { cleanText } from './errorText.js';
import { readErrorFacts, type ErrorFacts } from './readErrorFacts.js';

export type ErrorKind =
  | 'offline'
  | 'network'
  | 'timeout'
  | 'unauthenticated'
  | 'forbidden'
  | 'not-found'
  | 'rate-limited'
  | 'server'
  | 'unknown';

export interface ErrorDescription {
  kind: ErrorKind;
  /** The HTTP status, if the error has one. */
  status?: number;
  /** A sentence written for people, if the error has one. At most 500 characters. */
  message?: string;
  /** Machine text, for a support request. Never a stack. At most 500 characters. */
  details?: string;
}

const kindByStatus: Record<number, ErrorKind> = {
  401: 'unauthenticated',
  403: 'forbidden',
  404: 'not-found',
  408: 'timeout',
  410: 'not-found',
  429: 'rate-limited',
  504: 'timeout',
};

/** GraphQL servers answer 200 and name the kind in `extensions.code`; clients name it for themselves. */
const kindByLabel: [RegExp, ErrorKind][] = [
  [/^UNAUTHENTICATED$/, 'unauthenticated'],
  [/^FORBIDDEN$/, 'forbidden'],
  [/^NOT_FOUND$/, 'not-found'],
  [/^(INTERNAL_SERVER_ERROR$|GRAPHQL_)/, 'server'],
  [/^(TimeoutError|TIMEOUT_ERROR|ETIMEDOUT|ECONNABORTED)$/, 'timeout'],
  [/^(ERR_NETWORK|FETCH_ERROR|ECONN|ENOTFOUND|NetworkError|ChunkLoadError)/, 'network'],
];

// What fetch, XHR and import() reject with in Chromium, Node, Safari, Firefox and React Native.
const networkText =
  /^(\w+: )?(failed to fetch|fetch failed|load failed|network ?(error|request failed))( (when|dynamically|\().*)?$/i;

/**
 * Turns anything that was thrown into words that are safe to show. It never throws.
 * A network failure is of kind `offline` when `isOffline`, which defaults to the browser's word.
 */
export function describeError(
  error: unknown,
  { isOffline = isBrowserOffline() }: { isOffline?: boolean } = {},
): ErrorDescription {
  const facts = readErrorFacts(error);
  const { status = 0 } = facts;
  const kind = kindOf(facts);
  const isMachineFault = kind === 'network' || kind === 'timeout' || kind === 'server';
  const message = isMachineFault && !facts.isWrapped ? undefined : facts.sentences[0];

  const rest = [...new Set([...facts.sentences, ...facts.machineTexts])].filter(
    (text) => text !== message,
  );
  if (status && !rest.join().includes(`${status}`)) rest.unshift(`HTTP ${status}`);

  return {
    kind: kind === 'network' && isOffline ? 'offline' : kind,
    status: facts.status,
    message,
    details: cleanText(rest.join('\n')) || undefined,
  };
}

export function isBrowserOffline(): boolean {
  return globalThis.navigator?.onLine === false;
}

function kindOf({ status, labels, sentences, machineTexts }: ErrorFacts): ErrorKind {
  if (status) return kindByStatus[status] ?? (status >= 500 ? 'server' : 'unknown');

  const named = kindByLabel.find(([pattern]) => labels.some((label) => pattern.test(label)));
  if (named) return named[1];
  return [...sentences, ...machineTexts].some((text) => networkText.test(text))
    ? 'network'
    : 'unknown';
}
