import { useRef, useState, useSyncExternalStore } from 'react';
import { useClientLayoutEffect } from '../../dom/useClientLayoutEffect.js';
import { hostsOf, type Mount } from './hostsOf.js';
import { measuringQueueOf, type Read } from './MeasuringQueue.js';

/** Gets the view's host and what is around that. It only reads, and returns its writes. */
export type ReadHosts = (
  hosts: HTMLElement[],
  view: HTMLElement,
  measureAgain: () => void,
) => ReturnType<Read>;

/**
 * Keeps a view in its page's measuring queue for as long as there is a `readHosts`, which then runs
 * when the host's size changes. Returns the way to ask for a measure.
 */
export function useMeasure(
  mount: Mount,
  readHosts: ReadHosts | false,
  { followsScroll = false } = {},
): () => void {
  const latest = useRef({ mount, readHosts });
  const measure = useRef<() => void>(undefined);
  const isOn = !!readHosts;

  useClientLayoutEffect(() => {
    latest.current = { mount, readHosts };
  });

  useClientLayoutEffect(() => {
    const view = mount.ref.current;
    if (!isOn || !view?.ownerDocument.defaultView?.ResizeObserver) return;
    const queue = measuringQueueOf(view.ownerDocument);

    const read: Read = () => {
      const { mount, readHosts } = latest.current;
      const hosts = hostsOf(mount);
      if (!hosts[0] || !readHosts) return undefined;
      queue.followSize(read, hosts[0]);
      if (followsScroll) queue.followScroll(read, hosts);
      return readHosts(hosts, mount.ref.current!, () => queue.measure(read));
    };

    queue.add(read);
    measure.current = () => queue.measure(read);
    return () => {
      measure.current = undefined;
      queue.remove(read);
    };
  }, [isOn, followsScroll, mount.ref]);

  return () => measure.current?.();
}

/** Like `useState`, but a store: React draws its change at once, and so within the same frame. */
export function useMeasured<Value>(initial: Value): [Value, (next: Value) => void] {
  const [store] = useState(() => createStore(initial));
  const [, rerender] = useState(initial);
  const value = useSyncExternalStore(store.subscribe, store.get, store.get);

  // React subscribes only after the first commit, in which a plain update is drawn at once too.
  return [value, (next) => store.set(next) || rerender(next)];
}

function createStore<Value>(value: Value) {
  let onChange: (() => void) | undefined;
  return {
    get: () => value,
    /** Says whether React has heard of it. */
    set(next: Value): boolean {
      value = next;
      onChange?.();
      return !!onChange;
    },
    subscribe(listener: () => void): () => void {
      onChange = listener;
      return () => (onChange = undefined);
    },
  };
}
