// What a view can learn of the element that it was put in. Everything here only reads.
import { ancestryOf } from '../../dom/parentOf.js';

export function remOf(count: number): number {
  return count * parseFloat(getComputedStyle(document.documentElement).fontSize);
}

/** An element and those around it, if they have a box, less the root. */
export function boxesFrom(parent: HTMLElement | null): HTMLElement[] {
  const boxes = [];
  for (const box of ancestryOf(parent).slice(0, -1)) {
    const { display, position } = getComputedStyle(box);
    if (display !== 'contents') boxes.push(box);
    // What is fixed is neither cropped nor scrolled by anything further out.
    if (position === 'fixed') break;
  }
  return boxes;
}

export function contentWidthOf(host: HTMLElement): number {
  const { paddingLeft, paddingRight } = getComputedStyle(host);
  return host.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
}

/** Whether the host is narrow, or something around it has a fixed height with no room for the view. */
export function isTight(view: HTMLElement, hosts: HTMLElement[]): boolean {
  const needed = Math.max(view.offsetHeight, remOf(6)) + remOf(4);
  return (
    contentWidthOf(hosts[0]!) < remOf(17) ||
    hosts.some(
      ({ clientHeight, scrollHeight }) =>
        clientHeight > 0 && clientHeight < needed && scrollHeight > clientHeight + remOf(0.5),
    )
  );
}

export function isRow(host: HTMLElement): boolean {
  const { display, flexDirection } = getComputedStyle(host);
  return display.includes('flex') && flexDirection.includes('row');
}

/** The band of the window in which the hosts' content is not scrolled or cropped away. */
export function visibleBand(hosts: HTMLElement[]): { top: number; bottom: number } {
  const page = hosts[0]?.ownerDocument ?? document;
  let top = 0;
  let bottom = page.defaultView!.innerHeight;
  for (const host of hosts) {
    if (host === page.body || getComputedStyle(host).overflowY === 'visible') continue;
    const inside = host.getBoundingClientRect().top + host.clientTop;
    top = Math.max(top, inside);
    bottom = Math.min(bottom, inside + host.clientHeight);
  }
  return { top, bottom };
}
