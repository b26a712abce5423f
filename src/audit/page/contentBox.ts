export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const margin = 16;
const narrowest = 360;

/**
 * The part of the window, in the window's shape, that holds the story and the box `also`. A small
 * story would be a speck in a picture of the whole.
 */
export function contentBox(also?: Box): Box {
  const boxes = drawnBoxes().filter(
    ({ x, y, width, height }) =>
      width > 1 &&
      height > 1 &&
      x + width > 0 &&
      y + height > 0 &&
      x < innerWidth &&
      y < innerHeight,
  );
  const all = [
    ...boxes.map(({ x, y, width, height }) => ({
      x: x - margin,
      y: y - margin,
      width: width + 2 * margin,
      height: height + 2 * margin,
    })),
    ...(also ? [also] : []),
  ];
  const [left, right] = span(
    all.map(({ x, width }) => [x, x + width]),
    innerWidth,
  );
  const [top, bottom] = span(
    all.map(({ y, height }) => [y, y + height]),
    innerHeight,
  );

  const shape = innerWidth / innerHeight;
  const width = Math.max(narrowest, right - left, (bottom - top) * shape);
  const height = width / shape;
  const fit = (middle: number, size: number, room: number): number =>
    Math.max(0, Math.min(middle - size / 2, room - size));
  return {
    x: fit((left + right) / 2, width, innerWidth),
    y: fit((top + bottom) / 2, height, innerHeight),
    width,
    height,
  };
}

function span(ranges: [number, number][], room: number): [number, number] {
  const start = ranges.reduce((least, [from]) => Math.min(least, from), room);
  const end = ranges.reduce((most, [, to]) => Math.max(most, to), 0);
  return ranges.length > 0 ? [Math.max(0, start), Math.min(room, end)] : [0, room];
}

/** Of text, only the letters, since its element is often as wide as the page. */
function drawnBoxes(): Box[] {
  const boxes: Box[] = [];
  const range = document.createRange();
  const walker = document.createTreeWalker(
    document.body,
    NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT,
  );
  while (walker.nextNode()) {
    const node = walker.currentNode;
    if (!(node instanceof Element)) {
      range.selectNode(node);
      boxes.push(range.getBoundingClientRect());
    } else if (!node.hasChildNodes()) boxes.push(node.getBoundingClientRect());
  }
  return boxes;
}
