import { useCallback, useRef, type ReactElement, type RefObject } from 'react';
import { parentOf } from './parentOf.js';
import { SiblingsStart } from './Siblings.js';

/** For a component with no element of its own: the one that its `marker` is rendered in. */
export function useParent(): [parent: RefObject<HTMLElement | null>, marker: ReactElement] {
  const parent = useRef<HTMLElement | null>(null);
  const find = useCallback((marker: HTMLElement | null) => {
    parent.current = (marker && parentOf(marker)) ?? parent.current;
  }, []);
  return [parent, <SiblingsStart marker={find} />];
}
