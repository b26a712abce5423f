import type { RefObject } from 'react';
import { parentOf } from '../../dom/parentOf.js';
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
  if (!view || !view.ownerDocument.documentElement.clientWidth) return [];
  // A slot may have put the view in a portal, away from the content.
  return boxesFrom(host?.current?.contains(view) ? host.current : parentOf(view));
}

/** The view and what `wrap` has put around it, from the inside. The last is a child of the host. */
export function pathTo(host: HTMLElement, view: HTMLElement): HTMLElement[] {
  const parent = parentOf(view)!;
  return parent === host ? [view] : [view, ...pathTo(host, parent)];
}
