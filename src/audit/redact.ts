const longest = 160;

/** A story's own words, made safe to keep: short, on one line, and with no secret of a request. */
export function excerpt(text: string): string {
  const line = printable(text)
    // Any value in a query may be a secret, whatever its name.
    .replace(/([?&#;][\w.[\]%-]+=)[^\s&#"'<>]+/g, '$1…')
    .replace(/\/\/[^\s/@]+@/g, '//…@')
    .replace(/\b(Bearer|Basic) [\w.~+/=-]{8,}/g, '$1 …')
    .replace(
      /((?:token|secret|password|key|authorization|cookie)["']?\s?[:=]\s?["']?)[^\s"',&]+/gi,
      '$1…',
    )
    .replace(/\b(?=[\w.-]*\d)[\w.-]{24,}/g, '…');
  const characters = [...line];
  return characters.length > longest ? `${characters.slice(0, longest).join('')}…` : line;
}

/** Without the control characters that a terminal would obey, or that turn the text around. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069\s]+/gu, ' ').trim();
}
