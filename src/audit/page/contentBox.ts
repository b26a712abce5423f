export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const margin = 16;
const narrowest = 360;

/**
 * The part of the page to photograph: a window's worth from `top`, cut down to what is drawn there
 * and the box `also`. A small story would be a speck in a picture of the whole window.
 */
export function contentBox(top: number, also?: Box): Box {
  const origin = Math.max(0, Math.min(top, document.documentElement.scrollHeight - innerHeight));
  const drawn = drawnBoxes()
    .filter(({ width, height }) => width > 1 && height > 1)
    .map(({ x, y, width, height }) => ({
      x: x - margin,
      y: y + (top > 0 ? scrollY : 0) - origin - margin,
      width: width + 2 * margin,
      height: height + 2 * margin,
    }))
    .filter(
      ({ x, y, width, height }) =>
        x + width > 0 && y + height > 0 && x < innerWidth && y < innerHeight,
    );
  const all = also ? [...drawn, { ...also, y: also.y - origin }] : drawn;
  const [left, right] = span(
    all.map(({ x, width }) => [x, x + width]),
    innerWidth,
  );
  const [upper, lower] = span(
    all.map(({ y, height }) => [y, y + height]),
    innerHeight,
  );

  const shape = innerWidth / innerHeight;
  const width = Math.max(narrowest, right - left, (lower - upper) * shape);
  const height = width / shape;
  const fit = (middle: number, size: number, room: number): number =>
    Math.max(0, Math.min(middle - size / 2, room - size));
  return {
    x: fit((left + right) / 2, width, innerWidth),
    y: fit((upper + lower) / 2, height, innerHeight) + origin,
    width,
    height,
  };
}

/** Where on the page to start a picture, so that it shows the highest of these nodes. */
export function topToShow(nodes: Iterable<Node>): number {
  const highest = [...nodes]
    .map((node) => (node instanceof Element ? node : node.parentElement)?.getBoundingClientRect())
    .reduce((least, box) => (box?.height ? Math.min(least, box.top + scrollY) : least), Infinity);
  return highest > innerHeight * 0.75 && highest < Infinity ? highest - innerHeight / 4 : 0;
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
