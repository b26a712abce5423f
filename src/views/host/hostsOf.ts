import type { RefObject } from 'react';
import type { Size } from '../../provider/viewProps.js';
import { boxesFrom } from './geometry.js';

/** Where a view is in the page. */
export interface Mount {
  ref: RefObject<HTMLElement | null>;
  size: Size;
  /** The content's parent, for a view that `wrap` has put deeper. */
  host?: RefObject<HTMLElement | null> | undefined;
}

/** The view's host, then what is around that. None where there is no layout, as in jsdom. */
export function hostsOf({ ref: { current: view }, host }: Mount): HTMLElement[] {
  if (!view || !document.documentElement.clientWidth || !globalThis.ResizeObserver) return [];
  // A slot may have put the view in a portal, away from the content.
  return boxesFrom(host?.current?.contains(view) ? host.current : view.parentElement);
}

/** The view and what `wrap` has put around it, from the inside. The last is a child of the host. */
export function pathTo(host: HTMLElement, view: HTMLElement): HTMLElement[] {
  const parent = view.parentElement!;
  return parent === host ? [view] : [view, ...pathTo(host, parent)];
}
