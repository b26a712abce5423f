import { Component, type RefObject } from 'react';
import { boxesFrom } from '../../views/host/geometry.js';

interface KeepScrollProps {
  /** The element at the start of the list. */
  start: RefObject<HTMLElement | null>;
  isLoading: boolean;
}

type Restore = (() => void) | null;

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
    const before = endOf(list);
    return () => {
      const scroller = boxes.find(isScroller) ?? document.scrollingElement;
      scroller?.scrollBy?.({ top: endOf(list) - before, behavior: 'instant' });
    };
  }

  override componentDidUpdate(_props: KeepScrollProps, _state: unknown, restore: Restore): void {
    restore?.();
  }

  override render(): null {
    return null;
  }
}

/** The end, since rows that are keyed by index change their content. A pinned composer is no row. */
function endOf(list: HTMLElement | undefined): number {
  let last = list?.lastElementChild as HTMLElement | null | undefined;
  while (last && !(last.offsetHeight && /static|relative/.test(getComputedStyle(last).position))) {
    last = last.previousElementSibling as HTMLElement | null;
  }
  return last?.getBoundingClientRect().bottom ?? 0;
}

function isScroller(box: HTMLElement): boolean {
  return box.scrollHeight > box.clientHeight && /auto|scroll/.test(getComputedStyle(box).overflowY);
}
