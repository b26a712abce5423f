import { screen, waitFor } from '@testing-library/react';
import { expect } from 'vitest';

/** The views of the bare kit have no attribute to be found by, so each leaves its facts here. */
export const bareViewFacts = new WeakMap();
const nameOf = (element) => element.dataset.asyncView ?? bareViewFacts.get(element)?.name;

export function view(name, root = document) {
  const found = [...root.querySelectorAll('*')].find((element) => nameOf(element) === name);
  // Tests read these two from where the built-in views put them.
  const { kind, reason } = bareViewFacts.get(found) ?? {};
  for (const [fact, value] of Object.entries({ kind, reason })) {
    // Only on a change, since each write makes `waitFor` look again.
    if (value && found.dataset[fact] !== value) found.dataset[fact] = value;
  }
  return found ?? null;
}

/** Everything on the page in document order: the views by name, and the text of each `<output>`. */
export function shown() {
  const parts = [...document.querySelectorAll('*')].flatMap(
    (element) => nameOf(element) ?? (element.localName === 'output' ? element.textContent : []),
  );
  return parts.join(' + ') || 'nothing';
}

export const expectShown = (expected) => waitFor(() => expect(shown()).toBe(expected));

export const retryButton = () => screen.getByRole('button', { name: /^Try again/ });

export const expectBusy = (isBusy) =>
  waitFor(() => expect(retryButton().hasAttribute('aria-disabled')).toBe(isBusy));

/** Waits with updates allowed, for tests that assert that something did not happen. */
export const until = (isMet) => waitFor(() => expect(isMet()).toBeTruthy(), { interval: 2 });
