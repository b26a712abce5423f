import { focusedIn } from '../dom/focusedIn.js';
import { perDocument } from '../dom/perDocument.js';
import { focusPlace, isOnPage, placesOf, type Place } from './focusPlace.js';
import { whenPersonMovesOn, whenPopupIsLeft } from './watchFocus.js';

/** A view, as far as the focus goes. */
export interface FocusOwner {
  /** Where the focus was just before this commit changed the view. */
  notedFocus?: FocusNote | undefined;
  /** How many of its `FocusKeeper`s are mounted. A boundary swaps one for another. */
  focusKeepers?: number;
}

export interface FocusNote {
  element: HTMLElement;
  places: Place[];
}

interface Debt extends FocusNote {
  owner: FocusOwner;
  /** It has the focus still, and would give it back to an opener that may have gone. */
  popup?: Element | undefined;
  /** Another view's, which stands where the focus should go. */
  loader?: Element | undefined;
  stopWatching: () => void;
}

/** The focus that a view has caused to be lost. A page has one focus, and so one such debt at most. */
class LostFocus {
  private debt: Debt | undefined;

  /** The debt is void once the person has put the focus somewhere themselves. */
  owe(owner: FocusOwner, note: FocusNote): void {
    this.forgive();
    const pages = new Set(note.places.map(({ parent }) => parent.ownerDocument));
    this.debt = { ...note, owner, stopWatching: whenPersonMovesOn(pages, () => this.forgive()) };
  }

  oweAfter(popup: Element, owner: FocusOwner, note: FocusNote): void {
    this.forgive();
    const stopWatching = whenPopupIsLeft(popup, () => this.pay(false));
    this.debt = { ...note, owner, popup, stopWatching };
  }

  /** The focus may have been in a portal, far from the view, whose own place the marker gives. */
  moveNear(owner: FocusOwner, marker: Element): void {
    const { debt } = this;
    if (debt?.owner !== owner || (isOnPage(debt.element) && !debt.popup)) return;
    debt.places = placesOf(marker);
  }

  /** For a view that now shows something which can hold the focus. */
  settle(owner: FocusOwner, isPanel: boolean): void {
    const { debt } = this;
    if (!debt || debt.popup) return;
    if (debt.loader ? !isOnPage(debt.loader) : debt.owner === owner) this.pay(isPanel);
  }

  /** Says whether this view had a debt, which is then the caller's to pay. */
  takeOver(owner: FocusOwner): boolean {
    const isOwed = this.debt?.owner === owner;
    if (isOwed) this.forgive();
    return isOwed;
  }

  /** Not at once: the same commit may mount another keeper, or settle the debt. */
  forgiveIfAbandoned(): void {
    const { debt } = this;
    if (!debt) return;
    queueMicrotask(() => {
      const isAwaited = debt.loader ? isOnPage(debt.loader) : debt.owner.focusKeepers;
      if (this.debt === debt && !isAwaited) this.forgive();
    });
  }

  private pay(isPanel: boolean): void {
    const debt = this.debt!;
    const { element, places } = debt;
    if (isOnPage(element) && !debt.popup) {
      // It was only hidden.
      if (!focusedIn(element.ownerDocument)) element.focus({ preventScroll: true });
    } else {
      const place = places.find(({ parent }) => isOnPage(parent));
      debt.loader = place && focusPlace(place, isPanel);
      debt.popup = undefined;
    }
    if (!debt.loader) this.forgive();
  }

  private forgive(): void {
    this.debt?.stopWatching();
    this.debt = undefined;
  }
}

const lostFocusOf = /* @__PURE__ */ perDocument(() => new LostFocus());

/** That of the outermost document, since the focus in its frames is its focus too. */
export function lostFocus(): LostFocus {
  return lostFocusOf(document);
}
