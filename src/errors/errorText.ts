// What a text says, and whether it was written for people.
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

/** Any one of these marks a text as written for a developer. */
const machineSigns = [
  // A bare code, markup, JSON, a class name, an error code, a status line of any class.
  /^[\w./:-]*\w$|^[<{[]|[{[]"|<\/|\w(Error|Exception)\b|\(\w+\/\w+-|\bE([A-Z]{5}|\d{5})|(HTTP|status)\W*\d{3}/,
  // An address or a path, a chain of causes, a quoted part of a schema.
  /[a-z]:[^\s\d]|: .+: |(type|path):? ["']|"\$/i,
  // A crash, or a failure to parse.
  /undefined|\bnull\b|is not (a function|defined|iterable)|^Unexpected (token|end)|JSON(?! file)|React error|: expected /,
  // A database, or a token.
  /jwt|csrf|status code|constraint|duplicate (key|entry)|row-level|SQL|prisma|relation "|syntax error/i,
  // What a framework or a client says by default.
  /^Cannot [A-Z]{3}|^No (route|static resource|query results|message available)|^The route |^Couldn't find \w+ with|given query|object='/,
  /^(request|network response|response|api|http)\b.*(failed|not ok|error|code)\.?$/i,
];

export function isMachineText(text: string): boolean {
  return machineSigns.some((sign) => sign.test(text));
}
