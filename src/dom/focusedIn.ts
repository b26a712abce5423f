/** The element that has the focus, also in an open shadow root or a frame. `null` if none has. */
export function focusedIn(root: Document | ShadowRoot): HTMLElement | null {
  const active = root.activeElement as HTMLIFrameElement | null;
  if (!active || active === active.ownerDocument.body) return null;
  const inner = active.shadowRoot ?? active.contentDocument;
  return (inner && focusedIn(inner)) ?? active;
}
