/** A position in the page that can be found again after the element there has gone. */
export interface Place {
  parent: HTMLElement;
  earlier: Element[];
}

/** The place of an element, then that of each of its ancestors. */
export function placesOf(element: Element | null): Place[] {
  const places = [];
  for (let node = element; node?.parentElement; node = node.parentElement) {
    const siblings = [...node.parentElement.children];
    places.push({ parent: node.parentElement, earlier: siblings.slice(0, siblings.indexOf(node)) });
  }
  return places;
}

/** Gives lost focus to what is there now. Returns `false` if that is a loader, which is about to go. */
export function focusPlace({ parent, earlier }: Place): boolean {
  if (document.activeElement !== document.body) return true;

  const before = earlier.filter(isContent).pop();
  const siblings = [...parent.children].filter(isContent);
  const later = siblings.slice(siblings.indexOf(before!) + 1);
  if (later[0]?.matches('[data-delayed=loading],[data-async-view=loader]')) return false;

  // A boundary mounts a new panel after a second failure; its button is where the focus was.
  const isPanel = later[0]?.matches('[data-async-view=error]');
  const retryButtons = isPanel ? [...later[0]!.querySelectorAll('button')] : [];
  [...retryButtons, ...later, before, parent].some(focusOn);
  return true;
}

function isContent(element: Element): boolean {
  return element.isConnected && !element.matches('template,style,script');
}

/** Says whether it worked. What is hidden takes no focus, and `display: contents` only within. */
function focusOn(candidate: Element | undefined): boolean {
  const element = candidate as HTMLElement | undefined;
  if (!element) return false;
  if (getComputedStyle(element).display === 'contents') return [...element.children].some(focusOn);

  const isLent = element.tabIndex < 0 && !element.hasAttribute('tabindex');
  const takeBack = () => element.removeAttribute('tabindex');
  if (isLent) element.tabIndex = -1;
  element.focus({ preventScroll: true });

  const isFocused = document.activeElement !== document.body;
  if (isLent && isFocused) element.addEventListener('blur', takeBack, { once: true });
  else if (isLent) takeBack();
  return isFocused;
}
