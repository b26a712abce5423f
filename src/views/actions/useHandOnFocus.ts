import { useEffect, useRef, type FocusEvent } from 'react';
import { focusedIn } from '../../dom/focusedIn.js';
import { useClientLayoutEffect } from '../../dom/useClientLayoutEffect.js';
import { focusPlace, placesOf, type Place } from '../../focus/focusPlace.js';
import type { ButtonHandlers } from './createAction.js';

/**
 * Handlers for the buttons of a view that is used on its own, with no switch to look after the
 * focus. When a button goes while it has the focus, what takes its place gets it.
 */
export function useHandOnFocus(): ButtonHandlers {
  const focused = useRef<{ button: HTMLElement; places: Place[] }>(undefined);

  function handOnIfLost(): void {
    if (!focused.current) return;
    const { button, places } = focused.current;
    if (!button.isConnected) {
      focused.current = undefined;
      handOn(places);
    } else if (!focusedIn(button.ownerDocument)) {
      // Suspense had hidden it, and shows it again.
      button.focus({ preventScroll: true });
    }
  }

  const isSuspended = useRef(false);
  useClientLayoutEffect(() => {
    isSuspended.current = false;
    return () => void (isSuspended.current = true);
  }, []);

  useClientLayoutEffect(handOnIfLost);
  // Only a passive effect hears of a view that Suspense hid before it was removed.
  useEffect(() => handOnIfLost, []);

  return {
    onFocus({ currentTarget: button }: FocusEvent<HTMLElement>) {
      focused.current = { button, places: placesOf(button) };
    },
    // React reports no blur for a button that it removes. One that only left the window is still
    // active, and one that Suspense hid did not give the focus up.
    onBlur({ currentTarget: button }: FocusEvent<HTMLElement>) {
      if (!isSuspended.current && !button.matches(':focus')) focused.current = undefined;
    },
  };
}

/** A router may show its loader first, and the focus then waits for what comes after that. */
function handOn(places: Place[]): void {
  const place = places.find(({ parent }) => parent.isConnected);
  if (!place || !focusPlace(place)) return;

  const observer = new MutationObserver(() => {
    observer.disconnect();
    handOn(places);
  });
  observer.observe(place.parent, { childList: true });
}
