import { onlineManager } from '@tanstack/react-query';
import { useSyncExternalStore, type ReactElement } from 'react';

/** For a story's `beforeEach`. Its result puts the connection back when the story ends. */
export function startOnline(isOnline: boolean): () => void {
  onlineManager.setOnline(isOnline);
  return () => onlineManager.setOnline(true);
}

export function ConnectionSwitch(): ReactElement {
  const isOnline = useSyncExternalStore(onlineManager.subscribe, () => onlineManager.isOnline());
  return (
    <button className="button" onClick={() => onlineManager.setOnline(!isOnline)}>
      {isOnline ? 'Go offline' : 'Go online'}
    </button>
  );
}
