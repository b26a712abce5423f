/** Sentences or class names, less those that are missing. */
export function joinWords(...words: (string | false | undefined)[]): string {
  return words.filter(Boolean).join(' ');
}
