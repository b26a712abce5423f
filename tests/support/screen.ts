import { screen, waitFor } from '@testing-library/react';
import { expect } from 'vitest';

export const view = (name) => document.querySelector(`[data-async-view="${name}"]`);

/** Everything on the page in document order: the views by name, and the text of each `<output>`. */
export function shown() {
  const nodes = [...document.querySelectorAll('[data-async-view], output')];
  return nodes.map((node) => node.dataset.asyncView ?? node.textContent).join(' + ') || 'nothing';
}

export const expectShown = (expected) => waitFor(() => expect(shown()).toBe(expected));

export const retryButton = () => screen.getByRole('button', { name: /^Try again/ });

export const expectBusy = (isBusy) =>
  waitFor(() => expect(retryButton().hasAttribute('aria-disabled')).toBe(isBusy));

/** Waits with updates allowed, for tests that assert that something did not happen. */
export const until = (isMet) => waitFor(() => expect(isMet()).toBeTruthy(), { interval: 2 });
