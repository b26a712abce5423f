import { useState, useSyncExternalStore } from 'react';

const subscribe = () => () => {};

/** Whether this component was first drawn by the server, and so is on screen before its effects run. */
export function useWasOnServer(): boolean {
  const isHydrating = useSyncExternalStore(
    subscribe,
    () => false,
    () => true,
  );
  return useState(isHydrating)[0];
}
