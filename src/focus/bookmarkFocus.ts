import { focusPlace, placesOf, type Place } from './focusPlace.js';

export interface FocusMemory {
  restore?: () => void;
  /** Set if the focus was in a popup, which is far from the view. Takes a marker before the view. */
  markView?: (marker: Element | null) => void;
}

/** Where the focus is owed, for as long as another view's loader is there. */
let awaitedPlace: Place | undefined;

/** Notes where the focus is, just before a view or the content goes away. */
export function bookmarkFocus(memory: FocusMemory, isContent?: boolean): void {
  const focused = document.activeElement as HTMLElement | null;
  // A boundary's hidden content may render again, and must not replace the bookmark it has made.
  if (isContent && focused === document.body) return;

  const popup = isContent && focused?.closest('dialog,[role*=dialog],[role=menu]');
  let places = placesOf(focused);

  function restore(): void {
    // Suspense only hides content, but that loses the focus too.
    if (isContent && document.activeElement === document.body) {
      focused?.focus({ preventScroll: true });
    }
    // Taking the places out makes a later call do nothing.
    if (!focused?.isConnected) moveTo(places.splice(0).find(({ parent }) => parent.isConnected));
  }

  memory.restore = restore;
  memory.markView = popup
    ? (marker) => {
        if (!marker || popup.contains(marker)) return;
        places = placesOf(marker);
        // It would give the focus back to what opened it, which may have gone with the content.
        afterClosing(popup, restore);
      }
    : undefined;
}

/** If the focus was lost with a view, moves it to whatever took that view's place. */
export function restoreFocus(memory: FocusMemory, isLastChance: boolean): void {
  moveTo(awaitedPlace);
  memory.restore?.();
  if (isLastChance) memory.restore = memory.markView = undefined;
}

function moveTo(place: Place | undefined): void {
  if (place) awaitedPlace = focusPlace(place) ? undefined : place;
}

function afterClosing(popup: Element, run: () => void): void {
  const observer = new MutationObserver(() => {
    if (popup.contains(document.activeElement)) return;
    observer.disconnect();
    // The popup's own library has the first turn.
    setTimeout(run);
  });
  observer.observe(document.body, { childList: true, subtree: true });
}
