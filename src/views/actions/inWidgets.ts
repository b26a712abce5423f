// A view may be inside a combobox or a command menu, which has its own use for clicks and keys.
import type { KeyboardEvent, MouseEvent } from 'react';

/** What may have a list open that closes when it loses the focus. */
const listOwner =
  'input,textarea,[contenteditable],[role=combobox],[aria-haspopup][aria-expanded=true]';

function leaveFocusInField(event: MouseEvent<HTMLElement>): void {
  const { activeElement } = event.currentTarget.getRootNode() as Document | ShadowRoot;
  if (activeElement?.matches(listOwner)) event.preventDefault();
}

/** A menu around the control would take the key for its own selected item, and cancel the press. */
function keepPressFromMenu(event: KeyboardEvent<HTMLElement>): void {
  if (event.key === 'Enter' || event.key === ' ') event.stopPropagation();
}

/** Handlers for any control of a view. */
export const inWidgets = {
  onMouseDown: leaveFocusInField,
  // Given `onKeyDown`, React Aria's button would keep every key to itself, Escape too.
  onKeyDownCapture: keepPressFromMenu,
};
