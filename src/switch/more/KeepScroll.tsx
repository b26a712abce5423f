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
    const scroller =
      boxes.find((box) => box.scrollTop || /auto|scroll/.test(getComputedStyle(box).overflowY)) ??
      document.scrollingElement;
    // The end of the list, since rows that are keyed by index change their content.
    const measure = () =>
      [...(list?.children ?? [])]
        .filter((child) => (child as HTMLElement).offsetHeight)
        .pop()
        ?.getBoundingClientRect().bottom ?? 0;
    const before = measure();
    return () => scroller?.scrollBy?.({ top: measure() - before, behavior: 'instant' });
  }

  override componentDidUpdate(_props: KeepScrollProps, _state: unknown, restore: Restore): void {
    restore?.();
  }

  override render(): null {
    return null;
  }
}
