// One observer for all views: with one each, every change to the page would visit them all.
const listeners = new Set<() => void>();
let observer: MutationObserver | undefined;

/** Calls `listener` when any element's `hidden` changes. Returns the way to stop. */
export function onHiddenChange(listener: () => void): () => void {
  if (listeners.size === 0) {
    observer = new MutationObserver(() => listeners.forEach((each) => each()));
    observer.observe(document.body, { attributeFilter: ['hidden'], subtree: true });
  }
  listeners.add(listener);

  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) observer?.disconnect();
  };
}
