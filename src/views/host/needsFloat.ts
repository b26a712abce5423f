import { contentWidthOf, isRow, isTight, remOf } from './geometry.js';

/** A notice floats where a line of its own would crowd the content, or push it out of its box. */
export function needsFloat(view: HTMLElement, hosts: HTMLElement[]): boolean {
  const host = hosts[0]!;
  if (host.childNodes.length < 2) return false;

  // A failed save is more often in a form on a phone, whose buttons it would cover.
  const isSmallCard =
    view.dataset.reason !== 'mutation' &&
    contentWidthOf(host) < remOf(24) &&
    host.clientHeight - view.offsetHeight < remOf(9);
  return (
    isRow(host) ||
    isSmallCard ||
    isTight(view, hosts) ||
    isFilled(host, view) ||
    hosts.some((box) => spillsBecauseOf(view, box))
  );
}

/** Whether the content has all of the host's height to itself, as with `height: 100%`. */
function isFilled(host: HTMLElement, view: HTMLElement): boolean {
  const { paddingTop, paddingBottom } = getComputedStyle(host);
  const room = host.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom);
  // An SVG has no `offsetHeight`, and a dialog may be in the middle of growing.
  const scale = host.getBoundingClientRect().height / host.offsetHeight;
  return [view.previousElementSibling, view.nextElementSibling].some(
    (content) =>
      content &&
      isInFlow(content) &&
      Math.abs(content.getBoundingClientRect().height - room * scale) <= 1,
  );
}

/** Whether a box that cannot scroll overflows by no more than the view's line. */
function spillsBecauseOf(view: HTMLElement, box: HTMLElement): boolean {
  const spill = box.scrollHeight - box.clientHeight;
  if (spill <= 1 || spill > view.offsetHeight + remOf(2)) return false;

  // An app's root is often as high as the window, and the page then scrolls in its place.
  const isPage = box.clientHeight >= box.ownerDocument.documentElement.clientHeight;
  if (isPage || /auto|scroll/.test(getComputedStyle(box).overflowY)) return false;

  // A menu or a badge that hangs out of the box has not been pushed there.
  const last = [...box.children].reverse().find(isInFlow);
  return !!last && last.getBoundingClientRect().bottom > box.getBoundingClientRect().bottom + 1;
}

function isInFlow(element: Element): boolean {
  return element.clientHeight > 0 && !/absolute|fixed/.test(getComputedStyle(element).position);
}
