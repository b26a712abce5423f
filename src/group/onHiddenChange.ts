import { perDocument } from '../dom/perDocument.js';

/** One observer for a page's views: with one each, every change to the page would visit them all. */
const watcherOf = /* @__PURE__ */ perDocument(() => {
  const listeners = new Set<() => void>();
  return { listeners, observer: new MutationObserver(() => listeners.forEach((each) => each())) };
});

/** Calls `listener` when `hidden` changes on any element near this one. Returns the way to stop. */
export function onHiddenChange(near: Node, listener: () => void): () => void {
  const { listeners, observer } = watcherOf(near.ownerDocument!);
  observer.observe(near.getRootNode(), { attributeFilter: ['hidden'], subtree: true });
  listeners.add(listener);

  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) observer.disconnect();
  };
}
