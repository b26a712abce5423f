// These functions run in the page, so they can use nothing from outside their own bodies.

/** A longer timer is a poll or a timeout, and no part of drawing a story. */
export const longestTimer = 2000;

interface Watched {
  asyncStateTimers?: () => number;
}

/** An init script. It notes the timers and animation frames that the page waits for. */
export function watchTimers(limit: number): void {
  const delays = new Map<string, number>();
  const now = performance.now.bind(performance);
  let lastFired = -Infinity;

  type Call = (...args: unknown[]) => unknown;
  const calls = globalThis as unknown as Record<string, Call>;
  const kinds = [
    ['setTimeout', 'clearTimeout', 'timer'],
    ['setInterval', 'clearInterval', 'timer'],
    ['requestAnimationFrame', 'cancelAnimationFrame', 'frame'],
  ] as const;

  for (const [startName, stopName, kind] of kinds) {
    const start = calls[startName]!;
    const stop = calls[stopName]!;

    calls[startName] = (callback, ...rest) => {
      const delay = Number(rest[0]) || 1;
      if (typeof callback !== 'function' || delay > limit) return start(callback, ...rest);
      const id = start(
        (...args: unknown[]) => {
          if (startName !== 'setInterval') delays.delete(`${kind} ${id}`);
          lastFired = now();
          callback(...args);
        },
        ...rest,
      );
      delays.set(`${kind} ${id}`, delay);
      return id;
    };
    calls[stopName] = (id) => {
      delays.delete(`${kind} ${id}`);
      stop(id);
    };
  }

  // A loop that goes through an effect has no timer between one tick and the next render.
  (globalThis as Watched).asyncStateTimers = () =>
    Math.max(now() - lastFired < 100 ? 1 : 0, ...delays.values());
}

/** The delay of the slowest timer that is running, or 0 if none is. */
export function readSlowestTimer(): number {
  return (globalThis as Watched).asyncStateTimers?.() ?? 0;
}
