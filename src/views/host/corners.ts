// Where a floating notice goes: at the end of the host's line, just outside the content.
import { contentWidthOf, isRow, remOf } from './geometry.js';
import { headerOf, obstaclesIn, type Obstacles } from './obstacles.js';
import type { FindSpot, Spot } from './usePlacement.js';

/** Keeps the notice's border off the content's. */
const hairline = 2;

export const afterContent: FindSpot = (host, path) => {
  const content = contentBeside(host, path, 'previousElementSibling');
  return { ...atLineEnd(host, path[0]!), top: content.getBoundingClientRect().bottom + hairline };
};

/** Beside the heading, or else over the content's corner. Its words show where they fit. */
export const aboveContent: FindSpot = (host, path) => {
  const view = path[0]!;
  const { height } = view.getBoundingClientRect();
  const content = contentBeside(host, path, 'nextElementSibling');
  const { top } = content.getBoundingClientRect();
  const header = headerOf([path.at(-1)!, host]);
  const above = roomAt(top - height - hairline, height, host, obstaclesIn(header));
  const over = roomAt(top, height, host, obstaclesIn(content));
  // Content that was too high to read still keeps the start of its line.
  over.besideAll = Math.min(over.besideAll, lineOf(host) * 0.7);

  const buttons = [...view.querySelectorAll('button')];
  const withoutWords = buttons.reduce((width, { offsetWidth }) => width + offsetWidth, remOf(1.75));
  const withWords = withoutWords + remOf(7.5);

  const worded = [above, over].find(({ besideAll }) => besideAll >= withWords);
  const room =
    worded ??
    [above, over].find(({ besideAll }) => besideAll >= withoutWords) ??
    (above.besideControls >= withoutWords ? above : over);

  const { left, style } = atLineEnd(host, view, worded?.besideAll);
  const words = { '--_words-position': worded ? 'static' : 'absolute' };
  return { left, top: room.top, style: { ...style, ...words } };
};

const gap = (): number => remOf(0.375);
const lineOf = (host: HTMLElement): number => host.offsetWidth - 2 * gap();
const isRtl = (host: HTMLElement): boolean => getComputedStyle(host).direction === 'rtl';

function contentBeside(
  host: HTMLElement,
  path: HTMLElement[],
  side: 'previousElementSibling' | 'nextElementSibling',
): Element {
  let content = path.at(-1)![side];
  while (content && !content.getBoundingClientRect().height) content = content[side];
  return !content || content.matches('.asv-notice') || isRow(host) ? host : content;
}

function lineEndOf(host: HTMLElement): number {
  const { left, right } = host.getBoundingClientRect();
  // A host with no padding is inside something else, which has the room.
  const inset = contentWidthOf(host) < host.clientWidth ? gap() : 0;
  return isRtl(host) ? left + inset : right - inset;
}

function atLineEnd(
  host: HTMLElement,
  view: HTMLElement,
  room = Math.max(lineOf(host), remOf(12)),
): Spot {
  const left = lineEndOf(host) - (isRtl(host) ? 0 : view.getBoundingClientRect().width);
  return { left, style: { maxInlineSize: Math.floor(room) } };
}

/** The free width from the end of the host's line, in a band of that height. */
function roomAt(top: number, height: number, host: HTMLElement, { words, controls }: Obstacles) {
  const { left, right } = host.getBoundingClientRect();
  const end = lineEndOf(host);

  function beside(boxes: DOMRect[]): number {
    const rooms = boxes
      .filter((box) => box.bottom > top && box.top < top + height)
      .filter((box) => box.right > left && box.left < right)
      .map((box) => (isRtl(host) ? box.left - end : end - box.right) - gap());
    return Math.min(lineOf(host), ...rooms);
  }

  return { top, besideAll: beside([...words, ...controls]), besideControls: beside(controls) };
}
