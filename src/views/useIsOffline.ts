import { useSyncExternalStore } from 'react';
import { isBrowserOffline } from '../errors/description.js';

/** `false` on the server and during hydration, so that both render the same. */
export function useIsOffline(): boolean {
  return useSyncExternalStore(subscribe, isBrowserOffline, () => false);
}

function subscribe(onChange: () => void): () => void {
  addEventListener('online', onChange);
  addEventListener('offline', onChange);
  return () => {
    removeEventListener('online', onChange);
    removeEventListener('offline', onChange);
  };
}
