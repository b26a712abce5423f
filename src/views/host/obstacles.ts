// What is in the way of a notice that floats beside its content.
import { remOf } from './geometry.js';

export interface Obstacles {
  /** The boxes of its words, which are narrower than the elements around them. */
  words: DOMRect[];
  controls: DOMRect[];
}

/** The nearest element before any of `elements` that takes space. */
export function headerOf(elements: Element[]): Element | null | undefined {
  return elements.map(shownBefore).find(Boolean);
}

/** What is higher than a header or a figure is not read, since it may have a thousand rows. */
export function obstaclesIn(element: Element | null | undefined): Obstacles {
  if (!element || element.clientHeight > remOf(8)) return { words: [], controls: [] };

  const parts = [element, ...element.querySelectorAll('*')];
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
