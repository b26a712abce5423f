import { useRef, type FocusEvent } from 'react';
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
    if (!focused.current || focused.current.button.isConnected) return;
    handOn(focused.current.places);
    focused.current = undefined;
  }

  // Any commit may take the button away. What follows it is in the page once the commit has ended.
  useClientLayoutEffect(() => () => {
    if (focused.current) void Promise.resolve().then(handOnIfLost);
  });

  return {
    onFocus({ currentTarget: button }: FocusEvent<HTMLElement>) {
      focused.current = { button, places: placesOf(button) };
    },
    // React reports no blur for a button that it removes. One that only left the window is still active.
    onBlur({ currentTarget: button }: FocusEvent<HTMLElement>) {
      if (!button.matches(':focus')) focused.current = undefined;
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
