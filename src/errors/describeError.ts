import {
  isBrowserOffline,
  recoveryFor,
  type ErrorDescription,
  type ErrorKind,
} from './description.js';
import { isStatus } from './errorFields.js';
import { cleanText } from './errorText.js';
import { errorWords } from './errorWords.js';
import { isMachineFault, meaningOf } from './kinds.js';
import { readErrorFacts } from './readErrorFacts.js';

const oneDay = 86_400_000;

/**
 * Turns anything that was thrown into words that are safe to show. It never throws.
 * A network failure is of kind `offline` when `isOffline`, which defaults to the browser's word.
 */
export const describeError: (
  error: unknown,
  options?: { isOffline?: boolean },
) => ErrorDescription =
  // A kit that is given this function gets the words for its kinds along with it.
  /* @__PURE__ */ Object.assign(describe, { words: errorWords });

function describe(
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
  const hasNothingToSay = isStaleCode || isCancelled || (isMachineFault(kind) && !facts.isWrapped);
  if (kind === 'network' && isOffline) kind = 'offline';

  const message = hasNothingToSay ? undefined : sentences[0];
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

/** `Retry-After` is seconds or a date. Anything past or over a day away is taken for a mistake. */
function toMilliseconds(header: unknown): number | undefined {
  if (typeof header !== 'string' && typeof header !== 'number') return undefined;
  const wait = Number(header) * 1000 || Date.parse(header as string) - Date.now();
  return wait > 0 && wait <= oneDay ? wait : undefined;
}
