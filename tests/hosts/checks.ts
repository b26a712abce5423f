export function check(holds, otherwise) {
  if (!holds) throw new Error(otherwise);
}

/** Tries the checks on each frame, until they hold or time is up. */
export async function until(runChecks) {
  const deadline = performance.now() + 5000;
  for (;;) {
    try {
      return runChecks();
    } catch (error) {
      if (performance.now() > deadline) throw error;
      await new Promise(requestAnimationFrame);
    }
  }
}

export const boxOf = (element) => element.getBoundingClientRect();

function looksOf(element) {
  const { left, top, width, height } = boxOf(element);
  return { box: [left, top, width, height], stripe: getComputedStyle(element).backgroundColor };
}

/** The box and the stripe of every element there is now. */
export const layoutOf = (page) =>
  [page, ...page.querySelectorAll('*')].map((element) => [element, looksOf(element)]);

export function checkSame(layout) {
  for (const [element, before] of layout) {
    const { box, stripe } = looksOf(element);
    // A table body gains half of a collapsed border, which the table had already.
    const slack = element.matches('tbody') ? 0.5 : 0;
    const isInPlace = box.every((length, index) => Math.abs(length - before.box[index]) <= slack);
    check(isInPlace, `<${element.localName}> moved from ${before.box} to ${box}`);
    check(stripe === before.stripe, `<${element.localName}> has another stripe`);
  }
}

export function overlaps(one, other) {
  const [a, b] = [boxOf(one), boxOf(other)];
  return (
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1
  );
}

/** Asks the browser what a press would hit, so cropping, scrolling and covering all count. */
export function checkInSight(element) {
  const { left, top, width, height, bottom } = boxOf(element);
  const name = `${element.className} at ${left}, ${top}`;
  element.style.pointerEvents = 'auto';
  for (const y of [top + 1.5, bottom - 1.5]) {
    check(
      element.contains(document.elementFromPoint(left + width / 2, y)),
      `${name} is out of sight`,
    );
  }
  if (element.matches('button')) check(Math.min(width, height) >= 24, `${name} is under 24 px`);
}
