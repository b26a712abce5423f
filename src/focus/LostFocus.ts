import { focusedIn } from '../dom/focusedIn.js';
import { outersOf } from '../dom/outersOf.js';
import { perDocument } from '../dom/perDocument.js';
import { focusPlace, isOnPage, placesOf, type Place } from './focusPlace.js';
import { whenClosed, whenPersonMovesOn } from './watchFocus.js';

/** A view, as far as the focus goes. */
export interface FocusOwner {
  /** The next view further out. */
  outer?: FocusOwner | undefined;
  /** Where the focus was just before this commit changed the view. */
  notedFocus?: FocusNote | undefined;
  /** What its last commit had to offer the focus. A loader cannot hold it. */
  offers?: 'loader' | 'panel' | 'content' | 'other';
  /** How many of its `FocusKeeper`s are mounted. A boundary swaps one for another. */
  focusKeepers?: number;
}

export interface FocusNote {
  element: HTMLElement;
  places: Place[];
}

interface Debt {
  owner: FocusOwner;
  places: Place[];
  /** What had the focus, if it was only hidden. */
  hidden?: HTMLElement | undefined;
  /** It has the focus still, and would give it back to an opener that may have gone. */
  popup?: Element | undefined;
  /** Set while the places are those of a portal, and the view's own is being looked up. */
  awaitsPlace?: boolean;
  /** That of a view further in, which stands where the focus should go. */
  loader?: Element | undefined;
  stops: (() => void)[];
}

/** The focus that a view has caused to be lost. A page has one focus, and so one such debt at most. */
class LostFocus {
  private debt: Debt | undefined;

  /** The debt is void once the person has put the focus somewhere themselves. */
  owe(owner: FocusOwner, note: FocusNote, popup?: Element): void {
    this.forgive();
    const pages = new Set(note.places.map(({ parent }) => parent.ownerDocument));
    const stops = [whenPersonMovesOn(pages, popup, () => this.forgive())];
    const hidden = !popup && isOnPage(note.element) ? note.element : undefined;
    const debt: Debt = (this.debt = { owner, places: note.places, hidden, popup, stops });
    if (!popup) return;

    const afterPopup = () => {
      debt.popup = undefined;
      this.settle(owner);
    };
    stops.push(whenClosed(popup, afterPopup));
  }

  /** Says whether the focus was in a popup or a portal, and then waits for `givePlace`. */
  needsPlace(owner: FocusOwner): boolean {
    const { debt } = this;
    if (debt?.owner !== owner) return false;
    const { parent } = firstOnPage(debt.places) ?? {};
    debt.awaitsPlace = !!debt.popup || parent === parent?.ownerDocument.body;
    return debt.awaitsPlace;
  }

  givePlace(owner: FocusOwner, marker: Element): void {
    const { debt } = this;
    if (debt?.owner !== owner) return;
    // A view that is in the popup has taken nothing from it.
    if (debt.popup?.contains(marker)) return this.forgive();
    Object.assign(debt, { places: placesOf(marker), awaitsPlace: false });
    this.settle(owner);
  }

  /** For a view that may now have something which can hold the focus. */
  settle(view: FocusOwner, hadLoader = false): void {
    const { debt } = this;
    if (!debt || debt.awaitsPlace || view.offers === 'loader') return;

    if (debt.loader) {
      if (hadLoader && !isOnPage(debt.loader) && isWithin(view, debt.owner)) this.pay(debt, view);
    } else if (debt.owner === view) {
      if (!debt.popup) this.pay(debt, view);
      // The content is back, and nothing tells that the popup was opened from it.
      else if (view.offers === 'content') this.forgive();
    }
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

  private pay(debt: Debt, { offers }: FocusOwner): void {
    const { hidden } = debt;
    if (hidden && isOnPage(hidden)) {
      if (!focusedIn(hidden.ownerDocument)) hidden.focus({ preventScroll: true });
    } else {
      const place = firstOnPage(debt.places);
      debt.loader = place && focusPlace(place, offers === 'panel');
    }
    if (!debt.loader) this.forgive();
  }

  private forgive(): void {
    this.debt?.stops.forEach((stop) => stop());
    this.debt = undefined;
  }
}

function firstOnPage(places: Place[]): Place | undefined {
  return places.find(({ parent }) => isOnPage(parent));
}

function isWithin(view: FocusOwner, around: FocusOwner): boolean {
  return view === around || outersOf(view).includes(around);
}

const lostFocusOf = /* @__PURE__ */ perDocument(() => new LostFocus());

/** That of the outermost document, since the focus in its frames is its focus too. */
export function lostFocus(): LostFocus {
  return lostFocusOf(document);
}
