import { useRef, type CSSProperties } from 'react';
import { useClientLayoutEffect } from '../../dom/useClientLayoutEffect.js';
import { isAlike } from '../../provider/isAlike.js';
import { visibleBand } from './geometry.js';
import { pathTo, type Mount } from './hostsOf.js';
import { useMeasure, useMeasured, type ReadHosts } from './useMeasure.js';

/** Where a view wants to be, in the window's coordinates. What is left out stays as laid out. */
export interface Spot {
  left?: number;
  top?: number;
  style?: CSSProperties;
}

export type FindSpot = (host: HTMLElement, path: HTMLElement[]) => Spot;

/**
 * The style that moves a view to its spot, and from there into sight for as long as any of its
 * host is. Sticky and absolute positions alone cannot, in a table cell, a grid or a cropped card.
 */
export function usePlacement(
  mount: Mount,
  findSpot: FindSpot | false,
  isOutOfFlow: boolean,
): CSSProperties | undefined {
  const [style, setStyle] = useMeasured<CSSProperties | undefined>(undefined);
  const movesInARow = useRef(0);
  const restoreWrappers = useRef<(() => void)[]>(undefined);

  const place: ReadHosts = (hosts, view, measureAgain) => {
    const path = pathTo(hosts[0]!, view);
    if (isOutOfFlow && path.length > 1 && !restoreWrappers.current) {
      const writes = path.slice(1).map(takeNoSpace);
      return () => {
        restoreWrappers.current = writes.map((write) => write());
        measureAgain();
      };
    }

    const next = moveTo((findSpot as FindSpot)(hosts[0]!, path), view, hosts);
    // A new size needs a second move. An app's style may keep the view from ever arriving.
    if (!isAlike(next, style, 1) && movesInARow.current++ <= 3) return () => setStyle(next);
    movesInARow.current = 0;
  };
  const measure = useMeasure(mount, findSpot && place, { followsScroll: true });

  useClientLayoutEffect(
    () => () => {
      restoreWrappers.current?.forEach((restore) => restore());
      restoreWrappers.current = undefined;
    },
    [isOutOfFlow, !findSpot],
  );

  // After every render, since the view's words may have changed its size.
  useClientLayoutEffect(measure);

  return findSpot ? style : undefined;
}

/**
 * A row or an item around a view would take space. Only a collapsed row takes no border spacing.
 * Returns the write, which returns its undoing.
 */
function takeNoSpace(wrapper: HTMLElement): () => () => void {
  const isSpaced =
    wrapper.matches('tr,td') && getComputedStyle(wrapper).borderCollapse === 'separate';
  const property = isSpaced ? 'visibility' : 'display';
  const visibility = wrapper.matches('tr') ? 'collapse' : 'visible';

  return () => {
    const before = wrapper.style[property];
    wrapper.style[property] = isSpaced ? visibility : 'contents';
    return () => (wrapper.style[property] = before);
  };
}

function moveTo(spot: Spot, view: HTMLElement, hosts: HTMLElement[]): CSSProperties {
  const host = hosts[0]!.getBoundingClientRect();
  // A dialog may be in the middle of growing.
  const scale = host.width / hosts[0]!.offsetWidth || 1;
  const [x = 0, y = 0] = (view.style.translate || '0').split(' ').map(parseFloat);
  const now = view.getBoundingClientRect();
  const { left = now.left - x * scale, top = now.top - y * scale } = spot;

  const band = visibleBand(hosts);
  let inSight = top;
  if (host.bottom > band.top && host.top < band.bottom) {
    const lowest = Math.max(band.bottom - now.height, Math.min(top, host.top));
    const highest = Math.min(band.top, Math.max(top, host.bottom - now.height));
    inSight = Math.max(Math.min(top, lowest), highest);
  }

  // Less than a pixel is rounding, and chasing it would never end.
  const step = (from: number, by: number) => `${Math.abs(by) < 0.6 ? from : from + by / scale}px`;
  return { ...spot.style, translate: `${step(x, left - now.left)} ${step(y, inSight - now.top)}` };
}
