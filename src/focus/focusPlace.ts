import { focusedIn } from '../dom/focusedIn.js';

/** A position in the page that can be found again after the element there has gone. */
export interface Place {
  parent: HTMLElement | ShadowRoot;
  /** The elements before it, the nearest first. */
  earlier: Element[];
}

/** The place of an element, then that of each thing around it, through shadow roots and frames. */
export function placesOf(element: Element | null | undefined): Place[] {
  const parent = element?.parentNode as Place['parent'] | Document | null | undefined;
  if (!element || !parent) return [];
  if (parent === element.ownerDocument) return placesOf(parent.defaultView?.frameElement);

  const place = {
    parent,
    earlier: elementsFrom(element.previousElementSibling, 'previous'),
  } as Place;
  return [place, ...placesOf(elementOf(place.parent))];
}

/** What is in a frame stays connected after the frame has gone. */
export function isOnPage(node: Node): boolean {
  return node.isConnected && !!node.ownerDocument?.defaultView;
}

/**
 * Gives lost focus to what is in that place now, or to its button if it `isPanel`. A loader is about
 * to go, so it is returned and gets no focus.
 */
export function focusPlace({ parent, earlier }: Place, isPanel = false): Element | undefined {
  if (focusedIn(parent.ownerDocument)) return undefined;

  const before = earlier.find(isContent);
  const next = before ? before.nextElementSibling : parent.firstElementChild;
  const later = elementsFrom(next, 'next').filter(isContent);
  const [first] = later;
  if (first?.matches('[data-delayed=loading],[data-async-view=loader]')) return first;

  const hasRetry = first && (isPanel || first.matches('[data-async-view=error]'));
  const buttons = hasRetry ? first.querySelectorAll('button') : [];
  [...buttons, ...later, before, elementOf(parent)].some(focusOn);
}

/** Not by `children`, which in a form is the field of that name, if it has one. */
function elementsFrom(first: Element | null, way: 'previous' | 'next'): Element[] {
  const elements = [];
  for (let node = first; node; node = node[`${way}ElementSibling`]) elements.push(node);
  return elements;
}

function elementOf(parent: Place['parent']): Element {
  return parent.nodeType === Node.ELEMENT_NODE ? (parent as Element) : (parent as ShadowRoot).host;
}

function isContent(element: Element): boolean {
  return element.isConnected && !element.matches('template,style,script,[data-async-announcer]');
}

/** Says whether it worked. What is hidden takes no focus, and `display: contents` only within. */
function focusOn(candidate: Element | undefined): boolean {
  const element = candidate as HTMLElement | undefined;
  if (!element) return false;
  if (getComputedStyle(element).display === 'contents') {
    return elementsFrom(element.firstElementChild, 'next').some(focusOn);
  }

  const isLent = element.tabIndex < 0 && !element.hasAttribute('tabindex');
  const takeBack = () => element.removeAttribute('tabindex');
  if (isLent) element.tabIndex = -1;
  // A form with a field named `focus` has no such method of its own.
  if (typeof element.focus === 'function') element.focus({ preventScroll: true });

  const isFocused = !!focusedIn(element.ownerDocument);
  if (isLent && isFocused) element.addEventListener('blur', takeBack, { once: true });
  else if (isLent) takeBack();
  return isFocused;
}
