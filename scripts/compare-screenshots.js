// A comparator for Vitest's `toMatchScreenshot`. Debian moves its Chromium on, and each version
// smooths a few curves a little differently. That passes; a moved edge or a changed colour does not.

/** A channel may be this far off, of 255, anywhere. */
const noise = 5;
/** Smoothing shifts a pixel by part of the contrast around it. A move shifts it by all of it. */
const smoothingShare = 0.45;
/** Chromium 147 and 156 smooth 23 pixels of one icon differently. A recoloured line has more. */
const smoothedPixelLimit = 60;

export function compareScreenshots(reference, actual, { createDiff } = {}) {
  const [expectedSize, actualSize] = [reference, actual].map(
    ({ metadata }) => `${metadata.width}×${metadata.height}`,
  );
  if (expectedSize !== actualSize) {
    return { pass: false, diff: null, message: `It is ${actualSize}, not ${expectedSize}.` };
  }

  const changed = [];
  const smoothed = [];
  for (let offset = 0; offset < reference.data.length; offset += 4) {
    const shift = distance(reference.data, offset, actual.data, offset);
    if (shift <= noise) continue;
    const isSmoothing = shift <= contrastAround(reference, offset) * smoothingShare;
    (isSmoothing ? smoothed : changed).push(offset);
  }

  if (changed.length === 0 && smoothed.length <= smoothedPixelLimit) {
    return { pass: true, diff: null, message: null };
  }
  const offsets = changed.concat(smoothed);
  return {
    pass: false,
    diff: createDiff ? markInRed(reference.data, offsets) : null,
    message: `${offsets.length} pixels differ.`,
  };
}

function distance(one, oneOffset, other, otherOffset) {
  return Math.max(
    Math.abs(one[oneOffset] - other[otherOffset]),
    Math.abs(one[oneOffset + 1] - other[otherOffset + 1]),
    Math.abs(one[oneOffset + 2] - other[otherOffset + 2]),
  );
}

/** The largest distance between two of the nine pixels at and around an offset. */
function contrastAround({ data, metadata: { width } }, offset) {
  const around = [-width, 0, width]
    .flatMap((row) => [-1, 0, 1].map((column) => offset + (row + column) * 4))
    .filter((neighbour) => neighbour >= 0 && neighbour < data.length);
  return Math.max(...around.flatMap((a) => around.map((b) => distance(data, a, data, b))));
}

function markInRed(data, offsets) {
  const faded = Uint8Array.from(data, (channel) => 255 - (255 - channel) / 8);
  for (const offset of offsets) faded.set([255, 0, 0, 255], offset);
  return faded;
}
