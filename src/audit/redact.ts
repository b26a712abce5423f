const longest = 160;

/** A story's own words, made safe to keep: short, on one line, and with no secret of a request. */
export function excerpt(text: string): string {
  const characters = [
    ...withoutSecrets(printable(text)).replace(/\b(?=[\w.-]*\d)[\w.-]{24,}/g, '…'),
  ];
  return characters.slice(0, longest).join('') + (characters.length > longest ? '…' : '');
}

/** An error often quotes its request. Any value in a query may be a secret, whatever its name. */
export function withoutSecrets(text: string): string {
  return text
    .replace(/([?&#;][\w.[\]%-]+=)[^\s&#"'<>]+/g, '$1…')
    .replace(/\/\/[^\s/@]+@/g, '//…@')
    .replace(/\b(Bearer|Basic) (?=\w*[\d.=])[\w.~+/=-]{8,}/g, '$1 …')
    .replace(
      /((?:token|secret|password|key|authorization|cookie)["']?\s?[:=]\s?["']?)[^\s"',&]+/gi,
      '$1…',
    );
}

/** Without the control characters that a terminal would obey, or that turn the text around. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069\s]+/gu, ' ').trim();
}
