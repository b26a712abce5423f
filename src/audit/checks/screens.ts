// Ways to compare screens.
import type { Screen, Text, Visit } from '../observed.js';

export const first = ({ screens }: Visit): Screen => screens[0]!;
export const last = ({ screens }: Visit): Screen => screens.at(-1)!;

/**
 * Times and counts change between loads, and so do the dots that a script adds to "Loading". Only
 * whether a number is zero tells of a state.
 */
export function masked(words: string): string {
  return words
    .replace(/\d([\d.,:]*\d)?/g, (number) => (/[1-9]/.test(number) ? '#' : '0'))
    .replace(/[ .…]+$/, '');
}

/** The texts of a screen that are on none of the others. */
export function addedTexts(screen: Screen, others: readonly Screen[]): Text[] {
  const known = new Set(others.flatMap(({ texts }) => texts.map(({ words }) => masked(words))));
  return screen.texts.filter(({ words }) => !known.has(masked(words)));
}

export function looksAlike(one: Screen, other: Screen): boolean {
  return (
    addedTexts(one, [other]).length === 0 &&
    addedTexts(other, [one]).length === 0 &&
    one.loaders === other.loaders &&
    one.bones === other.bones &&
    one.graphics === other.graphics
  );
}

export function isBlank({ texts, loaders, bones, graphics, controls }: Screen): boolean {
  return texts.length + loaders + bones + graphics + controls.length === 0;
}

export function isContent({ kind, isAside }: Text): boolean {
  return kind !== 'control' && !isAside;
}

/** How much there is to read. */
export function lengthOf(texts: readonly Text[]): number {
  return texts.reduce((sum, { words }) => sum + words.length, 0);
}

/** The headings with no content between them and the next heading, or the end. */
export function bareHeadings({ texts }: Screen): string[] {
  const content = texts.filter(isContent);
  return content
    .filter(({ kind }, index) => kind === 'heading' && (content[index + 1]?.kind ?? kind) === kind)
    .map(({ words }) => masked(words));
}
