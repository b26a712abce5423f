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

    const before = place.earlier
      .filter((sibling) => sibling.isConnected && !sibling.matches('template'))
      .pop();
    let next = before ? before.nextElementSibling : place.parent.firstElementChild;
    while (next?.matches('template')) next = next.nextElementSibling;
    // A boundary mounts a new panel after a second failure; its button is where the focus was.
    const retryButton = next?.matches('[data-async-view=error]') && next.querySelector('button');
    focus((retryButton || next || before || place.parent) as HTMLElement);
  };
}

/** If the focus was lost with a view, moves it to whatever took that view's place. */
export function restoreFocus(memory: FocusMemory, isLastChance: boolean): void {
  memory.restore?.();
  if (isLastChance) memory.restore = undefined;
}

function focus(element: HTMLElement): void {
  if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) {
    element.tabIndex = -1;
    element.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true });
  }
  element.focus({ preventScroll: true });
}
