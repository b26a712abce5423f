// Where the refresh bar and a floating notice go.
import { contentWidthOf, isRow, remOf } from './geometry.js';
import { headerOf } from './headerOf.js';
import type { FindSpot, Spot } from './usePlacement.js';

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

/** At the end of the line just after the content, so that it covers none of it. */
export const afterContent: FindSpot = (host, path) => {
  const top = contentBox(host, path, 'previousElementSibling').bottom;
  return { ...atLineEnd(host, path[0]!, Math.max(lineOf(host), remOf(12))), top };
};

/**
 * At the end of the line just above the content, with its words if they fit beside the heading.
 * It goes over the content's corner sooner than cover a control, or be mute in a wide host.
 */
export const aboveContent: FindSpot = (host, path) => {
  const view = path[0]!;
  const { top } = contentBox(host, path, 'nextElementSibling');
  const above = top - view.getBoundingClientRect().height;
  const { words, controls } = headerOf([path.at(-1)!, host]);

  const buttons = [...view.querySelectorAll('button')];
  const mute = buttons.reduce((width, button) => width + button.offsetWidth, remOf(2.5));
  const worded = mute + remOf(7);
  const roomAbove = roomBeside([...words, ...controls], host, above, top);
  const isWide = lineOf(host) > worded + remOf(7);
  const staysAbove = isWide ? roomAbove >= worded : roomBeside(controls, host, above, top) >= mute;

  const room = staysAbove ? roomAbove : isWide ? Math.max(worded, lineOf(host) * 0.6) : 0;
  const hasWords = room >= worded;
  const spot = atLineEnd(host, view, hasWords ? room : Math.max(lineOf(host), remOf(12)));
  const style = { ...spot.style, '--_words-position': hasWords ? 'static' : 'absolute' };
  return { ...spot, style, top: staysAbove ? above : top };
};

export const inFlow: FindSpot = () => ({});

const gap = (): number => remOf(0.375);
const lineOf = (host: HTMLElement): number => host.offsetWidth - 2 * gap();
const isRtl = (host: HTMLElement): boolean => getComputedStyle(host).direction === 'rtl';

function contentBox(
  host: HTMLElement,
  path: HTMLElement[],
  side: 'previousElementSibling' | 'nextElementSibling',
): DOMRect {
  let content = path.at(-1)![side];
  while (content && !content.getBoundingClientRect().height) content = content[side];
  if (content?.matches('.asv-notice') || isRow(host)) content = null;
  return (content ?? host).getBoundingClientRect();
}

function atLineEnd(host: HTMLElement, view: HTMLElement, maxInlineSize: number): Spot {
  const { left, right } = host.getBoundingClientRect();
  // A host with no padding is inside something else, which has the room.
  const inset = contentWidthOf(host) < host.clientWidth ? gap() : 0;
  return {
    left: isRtl(host) ? left + inset : right - inset - view.getBoundingClientRect().width,
    style: { maxInlineSize: Math.floor(maxInlineSize) },
  };
}

/** The free width from the end of the host's line, between `top` and `bottom`. */
function roomBeside(boxes: DOMRect[], host: HTMLElement, top: number, bottom: number): number {
  const { left, right } = host.getBoundingClientRect();
  const rooms = boxes
    .filter((box) => box.bottom > top && box.top < bottom && box.right > left && box.left < right)
    .map((box) => (isRtl(host) ? box.left - left : right - box.right) - 3 * gap());
  return Math.min(lineOf(host), ...rooms);
}
