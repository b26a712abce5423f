import { Component, type RefObject } from 'react';
import { boxesFrom, visibleBand } from '../views/host/geometry.js';

interface KeepScrollProps {
  /** The element at the start of the list. */
  start: RefObject<HTMLElement | null>;
  isLoading: boolean;
}

type Restore = (() => void) | null;
type Band = ReturnType<typeof visibleBand>;

/**
 * Keeps a list still while an earlier page is put before it. Browsers do not at the very top, and
 * Safari nowhere. Only a class can measure just before React changes the page.
 */
export class KeepScroll extends Component<KeepScrollProps> {
  override getSnapshotBeforeUpdate(previous: KeepScrollProps): Restore {
    const start = this.props.start.current;
    if (!start || !(previous.isLoading || this.props.isLoading)) return null;

    const boxes = boxesFrom(start.parentElement);
    const list = boxes.find((box) => !box.lastElementChild?.contains(start));
    const row = rowInSight(list, visibleBand(boxes));
    const text = row?.textContent;
    const rowBefore = bottomOf(row);
    const endBefore = bottomOf(lastRowOf(list));

    return () => {
      // Rows that are keyed by index change their content, and then only the end tells.
      const isSameRow = row?.isConnected && row.textContent === text && !row.contains(start);
      const top = isSameRow ? bottomOf(row) - rowBefore : bottomOf(lastRowOf(list)) - endBefore;
      const scroller = boxes.find(isScroller) ?? document.scrollingElement;
      scroller?.scrollBy?.({ top, behavior: 'instant' });
    };
  }

  override componentDidUpdate(_props: KeepScrollProps, _state: unknown, restore: Restore): void {
    restore?.();
  }

  override render(): null {
    return null;
  }
}

/** The last row in sight: the largest element there that is no taller than the band. */
function rowInSight(box: Element | undefined, band: Band): HTMLElement | undefined {
  const row = lastRowOf(box, (row) => {
    const { top, bottom } = row.getBoundingClientRect();
    return top < band.bottom && bottom > band.top;
  });
  return row && row.offsetHeight > band.bottom - band.top ? (rowInSight(row, band) ?? row) : row;
}

/** A pinned composer is no row. */
function lastRowOf(
  box: Element | undefined,
  isWanted: (row: HTMLElement) => boolean = () => true,
): HTMLElement | undefined {
  return ([...(box?.children ?? [])] as HTMLElement[]).findLast(
    (row) =>
      row.offsetHeight && isWanted(row) && /static|relative/.test(getComputedStyle(row).position),
  );
}

function bottomOf(row: HTMLElement | undefined): number {
  return row?.getBoundingClientRect().bottom ?? 0;
}

function isScroller(box: HTMLElement): boolean {
  return box.scrollHeight > box.clientHeight && /auto|scroll/.test(getComputedStyle(box).overflowY);
}
