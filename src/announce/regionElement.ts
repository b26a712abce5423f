import { focusedIn } from '../dom/focusedIn.js';
import { ancestryOf } from '../dom/parentOf.js';

export function createRegion(page: Document): HTMLElement {
  const element = page.createElement('div');
  element.setAttribute('aria-live', 'polite');
  element.setAttribute('data-async-announcer', '');
  // Set from script, so it is hidden without the stylesheet and under a strict security policy.
  element.style.cssText =
    'position:fixed;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
  return element;
}

/** Puts the region where it can be heard, and says whether it had to change. */
export function placeRegion(region: HTMLElement): boolean {
  const page = region.ownerDocument;
  // Everything outside a modal dialog is inert, live regions included.
  const isDialog = (element: Element) =>
    element.ownerDocument === page && element.matches('dialog[open],[aria-modal=true]');
  const host =
    ancestryOf(focusedIn(page)).find(isDialog) ??
    [...page.querySelectorAll('dialog[open]')].pop() ??
    page.body;
  // Libraries hide whatever else is in the body as their dialog opens.
  if (region.parentNode === host && !region.matches('[aria-hidden],[inert]')) return false;

  region.removeAttribute('aria-hidden');
  region.removeAttribute('inert');
  region.replaceChildren();
  host.append(region);
  return true;
}
