/** The element around a node, which at the top of a shadow root is that root's host. */
export function parentOf({ parentElement, parentNode }: Node): HTMLElement | null {
  return parentElement ?? ((parentNode as ShadowRoot | null)?.host as HTMLElement) ?? null;
}

/** An element and those around it, through shadow roots. */
export function ancestryOf(element: Element | null): HTMLElement[] {
  const ancestry = [];
  for (let node = element as HTMLElement | null; node; node = parentOf(node)) ancestry.push(node);
  return ancestry;
}
