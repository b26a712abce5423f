import { useEffect, useMemo, useReducer } from 'react';

interface Hold {
  /** In milliseconds, as it was first read. */
  length: number;
  end: number;
}

/** By error, so that a view which mounts again does not start the wait over. */
const holds = new WeakMap<object, Hold>();

/** The time for which the server that sent `error` asked to be left alone. */
export function holdOf(error: unknown, retryAfter = 0): Hold {
  if (!(retryAfter > 0)) return { length: 0, end: 0 };
  const key = Object(error);
  if (!holds.has(key)) holds.set(key, { length: retryAfter, end: Date.now() + retryAfter });
  return holds.get(key)!;
}

export function timeLeft({ end }: Hold): number {
  return end && end - Date.now();
}

/** The milliseconds that are left of the hold, anew each second. */
export function useTimeLeft(error: unknown, retryAfter: number | undefined): number {
  const hold = useMemo(() => holdOf(error, retryAfter), [error, retryAfter]);
  const left = timeLeft(hold);
  const [, tick] = useReducer(() => ({}), {});

  useEffect(() => {
    if (left <= 0) return;
    const timer = setTimeout(tick, left % 1000 || 1000);
    return () => clearTimeout(timer);
  });

  return left;
}
