// Each of these returns the way to stop.
import { focusedIn } from '../dom/focusedIn.js';
import { ancestryOf } from '../dom/parentOf.js';

/** Runs when the person focuses something, presses anywhere, or leaves the frame. */
export function whenPersonMovesOn(pages: Iterable<Document>, run: () => void): () => void {
  const watching = [...pages].flatMap(({ defaultView: view }) => {
    if (!view) return [];
    // Leaving a top window is only a look at another tab.
    const types = ['focusin', 'pointerdown', ...(view === view.top ? [] : ['blur'])];
    return types.map((type) => ({ view, type, capture: type !== 'blur' }));
  });

  for (const { view, type, capture } of watching) view.addEventListener(type, run, capture);
  return () => {
    for (const { view, type, capture } of watching) view.removeEventListener(type, run, capture);
  };
}

/** Runs once the focus is out of a popup, and the popup's own library has had its turn. */
export function whenPopupIsLeft(popup: Element, run: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const observer = new MutationObserver(() => {
    if (ancestryOf(focusedIn(popup.ownerDocument)).includes(popup as HTMLElement)) return;
    observer.disconnect();
    timer = setTimeout(run);
  });
  observer.observe(popup.getRootNode(), {
    childList: true,
    subtree: true,
    attributeFilter: ['open'],
  });

  return () => {
    observer.disconnect();
    clearTimeout(timer);
  };
}
