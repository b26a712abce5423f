// What is in the way of a notice that floats just above its content.
import { remOf } from './geometry.js';

export interface Header {
  /** The boxes of its words, which are narrower than the elements around them. */
  words: DOMRect[];
  controls: DOMRect[];
}

/** Reads the nearest element before any of `elements`, unless it is too high to be a header. */
export function headerOf(elements: Element[]): Header {
  const header = elements.map(shownBefore).find(Boolean);
  if (!header || header.clientHeight > remOf(8)) return { words: [], controls: [] };

  const parts = [header, ...header.querySelectorAll('*')];
  const texts = parts.flatMap(({ childNodes }) => [...childNodes]).filter((node) => node.nodeValue);
  return {
    words: texts.map(boxOfText),
    controls: parts
      .filter((part) => part.matches('a,button,input,select,textarea,[tabindex]'))
      .map((control) => control.getBoundingClientRect()),
  };
}

function shownBefore({ previousElementSibling: before }: Element): Element | null {
  return before && (before.clientHeight ? before : shownBefore(before));
}

function boxOfText(text: Node): DOMRect {
  const range = text.ownerDocument!.createRange();
  range.selectNodeContents(text);
  return range.getBoundingClientRect();
}
