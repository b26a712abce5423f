// Each of these returns the way to stop.
import { isOnPage } from './focusPlace.js';

/** Runs when the person focuses or presses anything outside `popup`, or leaves the frame. */
export function whenPersonMovesOn(
  pages: Iterable<Document>,
  popup: Element | undefined,
  run: () => void,
): () => void {
  const watching = [...pages].flatMap(({ defaultView: view }) => {
    if (!view) return [];
    // Leaving a top window is only a look at another tab.
    const types = ['focusin', 'pointerdown', ...(view === view.top ? [] : ['blur'])];
    return types.map((type) => ({ view, type, capture: type !== 'blur' }));
  });
  const hear = (event: Event) => void (event.composedPath().includes(popup!) || run());

  for (const { view, type, capture } of watching) view.addEventListener(type, hear, capture);
  return () => {
    for (const { view, type, capture } of watching) view.removeEventListener(type, hear, capture);
  };
}

/** Runs once a popup has closed, and its own library has had its turn with the focus. */
export function whenClosed(popup: Element, run: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const observer = new MutationObserver(() => {
    if (isOnPage(popup) && !popup.matches('dialog:not([open]),[hidden]')) return;
    observer.disconnect();
    timer = setTimeout(run);
  });
  observer.observe(popup.getRootNode(), {
    childList: true,
    subtree: true,
    attributeFilter: ['open', 'hidden'],
  });

  return () => {
    observer.disconnect();
    clearTimeout(timer);
  };
}
