// Where the refresh bar and a floating notice go.
import { contentWidthOf, isRow, isTight, remOf } from './geometry.js';
import type { FindSpot } from './usePlacement.js';

export const acrossTop: FindSpot = (host) => {
  const { left, top } = host.getBoundingClientRect();
  const radius = getComputedStyle(host).borderTopLeftRadius;
  return {
    left: left + host.clientLeft,
    top: top + host.clientTop,
    style: {
      inlineSize: host.clientWidth || host.offsetWidth,
      // It follows the host's rounded corners.
      clipPath: `inset(0 0 -9em round ${radius})`,
    },
  };
};

/** Just outside the content, at the end of the line, so that it covers none of it. */
export function inCorner(isAfterContent: boolean): FindSpot {
  return (host, path) => {
    const { width, height } = path[0]!.getBoundingClientRect();
    const side = isAfterContent ? 'previousElementSibling' : 'nextElementSibling';
    let content = path.at(-1)![side];
    while (content && !(content as HTMLElement).offsetHeight) content = content[side];
    if (content?.matches('.asv-notice') || isRow(host)) content = null;

    const { top, bottom } = (content ?? host).getBoundingClientRect();
    const { left, right } = host.getBoundingClientRect();
    const gap = remOf(0.375);
    return {
      left: getComputedStyle(host).direction === 'rtl' ? left + gap : right - gap - width,
      top: isAfterContent ? bottom : top - height,
      style: { maxInlineSize: Math.max(host.offsetWidth - 2 * gap, remOf(12)) },
    };
  };
}

export const inFlow: FindSpot = () => ({});

/** A notice floats where a line of its own would crowd the content: a row, or a small card. */
export function needsFloat(view: HTMLElement, hosts: HTMLElement[]): boolean {
  const host = hosts[0]!;
  // A failed save is more often in a form on a phone, whose buttons it would cover.
  const isSmallCard =
    view.dataset.reason !== 'mutation' &&
    contentWidthOf(host) < remOf(24) &&
    host.clientHeight - view.offsetHeight < remOf(9);
  const hasContent = host.childNodes.length > 1;
  return hasContent && (isRow(host) || isSmallCard || isTight(view, hosts));
}
