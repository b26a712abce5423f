export interface FocusMemory {
  restore?: () => void;
}

/** Notes where the focus is, just before a view goes away. */
export function bookmarkFocus(memory: FocusMemory): void {
  const focused = document.activeElement;
  const places: { parent: HTMLElement; earlier: Element[] }[] = [];
  for (let node = focused; node?.parentElement; node = node.parentElement) {
    const siblings = [...node.parentElement.children];
    places.push({ parent: node.parentElement, earlier: siblings.slice(0, siblings.indexOf(node)) });
  }

  memory.restore = () => {
    if (focused?.isConnected) return;
    // Taking the places out makes a later call do nothing.
    const place = places.splice(0).find(({ parent }) => parent.isConnected);
    if (!place || document.activeElement !== document.body) return;

    const before = place.earlier.filter(isContent).pop();
    const siblings = [...place.parent.children].filter(isContent);
    const later = siblings.slice(siblings.indexOf(before!) + 1);
    // A boundary mounts a new panel after a second failure; its button is where the focus was.
    const isPanel = later[0]?.matches('[data-async-view=error]');
    const retryButtons = isPanel ? [...later[0]!.querySelectorAll('button')] : [];
    [...retryButtons, ...later, before, place.parent].some(focusOn);
  };
}

/** If the focus was lost with a view, moves it to whatever took that view's place. */
export function restoreFocus(memory: FocusMemory, isLastChance: boolean): void {
  memory.restore?.();
  if (isLastChance) memory.restore = undefined;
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
