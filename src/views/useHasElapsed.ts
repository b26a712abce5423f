import { useEffect, useState } from 'react';

/** Whether the component has been mounted for that long. 0 turns the timer off. */
export function useHasElapsed(milliseconds: number): boolean {
  const [hasElapsed, setHasElapsed] = useState(false);

  useEffect(() => {
    if (!milliseconds) return;
    const timer = setTimeout(() => setHasElapsed(true), milliseconds);
    return () => clearTimeout(timer);
  }, [milliseconds]);

  return hasElapsed;
}
