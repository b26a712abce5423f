import { cleanText } from './errorText.js';
import { meaningOf, type ErrorKind } from './kinds.js';
import { isStatus, readErrorFacts } from './readErrorFacts.js';

export type Recovery = 'retry' | 'reload' | 'sign-in' | 'none';

export interface ErrorDescription {
  kind: ErrorKind;
  /** The HTTP status, if the error has one. */
  status?: number;
  /** A sentence written for people, if the error has one. At most 500 characters. */
  message?: string;
  /** Machine text, for a support request. Never a stack. At most 500 characters. */
  details?: string;
  /** What can mend it, which picks the button. Where you leave it out, it follows from `kind`. */
  recovery?: Recovery;
  /** Milliseconds for which the server asked not to be called again. */
  retryAfter?: number;
  /** Whether the request was aborted, which is no failure. */
  isCancelled?: boolean;
}

const oneDay = 86_400_000;

/**
 * Turns anything that was thrown into words that are safe to show. It never throws.
 * A network failure is of kind `offline` when `isOffline`, which defaults to the browser's word.
 */
export function describeError(
  error: unknown,
  { isOffline = isBrowserOffline() }: { isOffline?: boolean } = {},
): ErrorDescription {
  const facts = readErrorFacts(error);
  const { labels, hints, sentences } = facts;
  const status = Number([...labels, ...hints].find(isStatus)) || undefined;
  const retryAfter = toMilliseconds(facts.retryAfter);

  // A status speaks first, then names and codes. Texts are asked only if no response came.
  // Beside a status, a plain word such as "cancelled" is about the record and not the request.
  const codes = status
    ? labels.filter((label) => /[_\d]|unauth|forbid/i.test(label as string))
    : [...labels, ...hints];
  let meaning = meaningOf(status) ?? meaningOf(...codes) ?? 'unknown';
  // GitHub and others answer 403 to too many requests.
  if (retryAfter && meaning === 'forbidden') meaning = 'rate-limited';

  const isStaleCode = meaning === 'stale-code';
  const isCancelled = meaning === 'cancelled';
  let kind = (isStaleCode ? 'network' : isCancelled ? 'unknown' : meaning) as ErrorKind;
  const isMachineFault = /network|timeout|server/.test(kind) && !facts.isWrapped;
  if (kind === 'network' && isOffline) kind = 'offline';

  const message = isMachineFault || isCancelled || isStaleCode ? undefined : sentences[0];
  // A text that was split is there whole, so its parts add nothing.
  const rest: string[] = [];
  for (const text of [...sentences, ...facts.machineTexts]) {
    if (text !== message && !rest.join().includes(text)) rest.push(text);
  }
  if (status && !rest.join().includes(`${status}`)) rest.unshift(`HTTP ${status}`);

  return {
    kind,
    status,
    message,
    details: cleanText(rest.join('\n')) || undefined,
    // Asking again for missing code sends nothing, and a reload while offline loses the page.
    recovery: isStaleCode ? (isOffline ? 'none' : 'reload') : recoveryFor(kind),
    retryAfter,
    isCancelled: isCancelled || undefined,
  };
}

/** Asking again cannot grant access or bring back what is gone. */
export function recoveryFor(kind: ErrorKind): Recovery {
  if (kind === 'unauthenticated') return 'sign-in';
  return kind === 'forbidden' || kind === 'not-found' ? 'none' : 'retry';
}

export function isBrowserOffline(): boolean {
  return globalThis.navigator?.onLine === false;
}

/** `Retry-After` is seconds or a date. Anything past or over a day away is taken for a mistake. */
function toMilliseconds(header: unknown): number | undefined {
  if (typeof header !== 'string' && typeof header !== 'number') return undefined;
  const wait = Number(header) * 1000 || Date.parse(header as string) - Date.now();
  return wait > 0 && wait <= oneDay ? wait : undefined;
}
