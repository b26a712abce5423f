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

const maxLength = 500;

const kindByStatus: Record<number, ErrorKind> = {
  401: 'unauthenticated',
  403: 'forbidden',
  404: 'not-found',
  408: 'timeout',
  410: 'not-found',
  429: 'rate-limited',
  504: 'timeout',
};

const timeoutLabel = /timeout|timedout|ECONNABORTED/i;
const networkLabel = /ERR_NETWORK|FETCH_ERROR|ECONN|ENOTFOUND|NetworkError/;
// What fetch and XHR reject with in Chromium, Node, Safari, Firefox, React Native and axios.
const networkText =
  /^(\w+: )?(failed to fetch|fetch failed|load failed|network ?(error|request failed))( when.*| \(.*\))?$/i;
const machineText = /^\s*[<{[]|\b(HTTP|status( code)?)\W*\d{3}\b|^\d{3}\b(?! [a-z])|React error/;
const stackFrames = /\n\s*(at |\S*@\S+:\d)[^]*/;

/**
 * Turns anything that was thrown into words that are safe to show. It never throws.
 * A network failure is of kind `offline` when `isOffline`, which defaults to the browser's word.
 */
export function describeError(
  error: unknown,
  { isOffline = isBrowserOffline() }: { isOffline?: boolean } = {},
): ErrorDescription {
  const facts = readErrorFacts(error, clean);
  const { status = 0 } = facts;
  const kind = kindOf(facts, isOffline);
  const isTransportFault = kind === 'offline' || kind === 'network' || kind === 'timeout';
  const message =
    isTransportFault || kind === 'server'
      ? undefined
      : facts.sentences.find((text) => !machineText.test(text));

  const rest = [...new Set([...facts.sentences, ...facts.machineTexts])].filter(
    (text) => text !== message,
  );
  if (status && !rest.join().includes(`${status}`)) rest.unshift(`HTTP ${status}`);

  return { kind, status: facts.status, message, details: clean(rest.join('\n')) || undefined };
}

export function isBrowserOffline(): boolean {
  return globalThis.navigator?.onLine === false;
}

function kindOf(facts: ErrorFacts, isOffline: boolean): ErrorKind {
  const { status, labels, sentences, machineTexts } = facts;
  if (status) return kindByStatus[status] ?? (status >= 500 ? 'server' : 'unknown');

  // GraphQL servers answer 200 and name the kind in `extensions.code`.
  if (labels.includes('UNAUTHENTICATED')) return 'unauthenticated';
  if (labels.includes('FORBIDDEN')) return 'forbidden';
  if (labels.includes('NOT_FOUND')) return 'not-found';
  if (labels.includes('INTERNAL_SERVER_ERROR')) return 'server';

  if (timeoutLabel.test(labels.join())) return 'timeout';
  const isNetwork =
    networkLabel.test(labels.join()) ||
    [...sentences, ...machineTexts].some((text) => networkText.test(text));
  if (isNetwork) return isOffline ? 'offline' : 'network';
  return 'unknown';
}

function clean(text: string): string {
  const tidy = text
    .slice(0, maxLength * 2)
    .replace(stackFrames, '')
    .replaceAll('[object Object]', '')
    .trim();
  // The last replace keeps the cut from splitting a surrogate pair.
  return tidy.length > maxLength
    ? `${tidy.slice(0, maxLength - 1).replace(/[\uD800-\uDBFF]$/, '')}…`
    : tidy;
}
