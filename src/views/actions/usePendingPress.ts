import { useRef, useState } from 'react';

/** Runs a handler. If that returns a promise, it is pending and runs no other until that ends. */
export function usePendingPress(): [isPending: boolean, run: (handler: () => unknown) => void] {
  const [isPending, setIsPending] = useState(false);
  // A second press can come before the next render.
  const isOpen = useRef(false);

  function setOpen(open: boolean): void {
    isOpen.current = open;
    setIsPending(open);
  }

  function run(handler: () => unknown): void {
    if (isOpen.current) return;
    const outcome = handler() as Partial<PromiseLike<unknown>> | undefined;
    if (typeof outcome?.then !== 'function') return;

    setOpen(true);
    // A rejection needs no report of its own: the view is still there to say that it failed.
    const end = () => setOpen(false);
    outcome.then(end, end);
  }

  return [isPending, run];
}
