const maxLength = 500;

const stackFrames = /\n\s*(at .*(:\d+|\))$|\S*@\S+:\d)[^]*/m;

// A number alone is no status: "500 MB is the limit" is a sentence.
const statusAfterLabel = /(?:HTTP|status(?: code)?|^Error)\W*([45]\d\d)\b/;
const statusBeforeReason =
  /\b([45]\d\d)\W+(?:Bad|Unauth|Forbidden|Not [A-Z]|Conflict|Unproc|Too M|Internal|Service|Gateway)/;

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

/** The status in a text such as "HTTP 500" or "Request failed: 503 Service Unavailable". */
export function statusIn(text: string): number | undefined {
  const match =
    statusAfterLabel.exec(text) ?? statusBeforeReason.exec(text) ?? /^([45]\d\d)$/.exec(text);
  return match ? Number(match[1]) : undefined;
}

/** Markup, JSON, a bare error name, a numbered React error, or a status line of any class. */
export function looksLikeCode(text: string): boolean {
  return /^[<{[]|^\w+Error$|React error|\b(HTTP|status( code)?)\W*\d{3}\b/.test(text);
}
