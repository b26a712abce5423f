import { useRef, useState, type CSSProperties } from 'react';
import { useClientLayoutEffect } from '../../dom/useClientLayoutEffect.js';
import { isAlike } from '../../provider/isAlike.js';
import { visibleBand } from './geometry.js';
import { hostsOf, pathTo, type Mount } from './hostsOf.js';
import { onResize } from './useCompact.js';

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
  const [style, setStyle] = useState<CSSProperties>();
  const movesInARow = useRef(0);

  // After every render, since the view's words may have changed its size.
  useClientLayoutEffect(() => {
    const hosts = findSpot ? hostsOf(mount) : [];
    const [host] = hosts;
    if (!host || !findSpot) return;

    const path = pathTo(host, mount.ref.current!);
    const restoreWrappers = isOutOfFlow ? path.slice(1).map(takeNoSpace) : [];

    function update(): void {
      const next = moveTo((findSpot as FindSpot)(host!, path), path[0]!, hosts);
      // A new size needs a second move. An app's style may keep the view from ever arriving.
      if (isAlike(next, style, 1) || movesInARow.current++ > 3) movesInARow.current = 0;
      else setStyle(next);
    }

    update();
    const stopObserving = onResize(host, update);
    addEventListener('scroll', update, true);
    addEventListener('resize', update);
    return () => {
      stopObserving();
      removeEventListener('scroll', update, true);
      removeEventListener('resize', update);
      restoreWrappers.forEach((restore) => restore());
    };
  });

  return findSpot ? style : undefined;
}

/** A row or an item around a view would take space. Only a collapsed row takes no border spacing. */
function takeNoSpace(wrapper: HTMLElement): () => void {
  const { style } = wrapper;
  const { cssText } = style;
  const isSpaced =
    wrapper.matches('tr,td') && getComputedStyle(wrapper).borderCollapse === 'separate';
  if (isSpaced) style.visibility = wrapper.matches('tr') ? 'collapse' : 'visible';
  else style.display = 'contents';
  return () => void (style.cssText = cssText);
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
