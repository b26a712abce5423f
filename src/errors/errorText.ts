// What a text says, and what it is made of.
import { meaningOf } from './kinds.js';

const maxLength = 500;

const stackFrames = /\n\s*(at .*(:\d+|\))$|\S*@\S+:\d)[^]*/m;

/** Makes outside text fit to show: no stack, no `[object Object]`, and at most 500 characters. */
export function cleanText(text: string): string {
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

/**
 * A status at the start, or after words about a request, and what follows it. A number alone is
 * no status: "500 MB is the limit" and "No order 404" are sentences.
 */
const statusLine =
  /^(?:[^{]*?(?:http|status|error|fail|respon|return)\w*(?:[^{]*?[:;(]| with| code)?)?\W*([45]\d\d)\b(?![.,]\d)\)?(\s*[:-])?\s*(.*)/is;

/** A code or a reason phrase before the rest, as in "[not_found] No such team". */
const labelLine = /^\[?(?:\d+ )?([\w ]+)[\]:](?: (.*)|$)/s;

/** What a text is made of, if it is more than a sentence. */
export function splitText(text: string): { label: string; rest?: string } | undefined {
  const [, status, separator, afterStatus = ''] = statusLine.exec(text) ?? [];
  const [, label = '', rest] = labelLine.exec(status ? afterStatus : text) ?? [];

  if (status && (separator || /^\W*$|^{/.test(afterStatus) || meaningOf(afterStatus, label))) {
    return { label: status, rest: afterStatus };
  }
  if (status && /http|status/i.test(text)) return { label: status };
  if (meaningOf(label) || /^(\w*Error|unknown|[a-z]+_\w+)$/.test(label)) return { label, rest };

  // A reason phrase, alone or after the app's own "Failed to load the orders: ".
  const ending = text.split(': ').pop() ?? '';
  // Bundlers add the chunk's address to their words.
  const phrase = meaningOf(text) === 'stale-code' ? text : ending;
  return meaningOf(phrase) && { label: phrase };
}
