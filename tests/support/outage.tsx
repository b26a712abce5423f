// A page whose requests are held in memory, under fake timers, with a record of what it said.
import { act } from '@testing-library/react';
import { onTestFinished, vi } from 'vitest';
import { shown } from './screen';

export function watchPage() {
  vi.useFakeTimers();
  const open = [];
  vi.stubGlobal(
    'fetch',
    (_input, init) =>
      new Promise((resolve, reject) => open.push({ resolve, reject, isGraphQL: !!init?.body })),
  );

  const spoken = [];
  const views = [];
  const observer = new MutationObserver((records) => {
    const inRegion = records.filter(({ target }) => target.hasAttribute('data-async-announcer'));
    spoken.push(...inRegion.flatMap(({ addedNodes }) => [...addedNodes].map(({ data }) => data)));
    if (views.at(-1) !== shown()) views.push(shown());
  });
  observer.observe(document.body, { childList: true, subtree: true });
  onTestFinished(() => {
    observer.disconnect();
    vi.unstubAllGlobals();
  });

  /** In steps, so that React commits between one timer and the next as it would in real time. */
  async function wait() {
    for (const step of [0, 50, 150, 200, 600, 1200]) {
      await act(() => vi.advanceTimersByTimeAsync(step));
    }
  }
  async function end(settle) {
    await wait();
    if (open.length === 0) throw new Error('No request is open.');
    open.splice(0).forEach(settle);
    await wait();
  }

  return {
    wait,
    succeed: (rows) =>
      end(({ resolve, isGraphQL }) =>
        resolve(Response.json(isGraphQL ? { data: { items: rows } } : rows)),
      ),
    respond: (body, status) => end(({ resolve }) => resolve(Response.json(body, { status }))),
    fail: () => end(({ resolve }) => resolve(Response.json({}, { status: 503 }))),
    /** Each thing that was shown and said since the last call, in order. */
    news: () => ({ shown: views.splice(0, Infinity, shown()).slice(1), said: spoken.splice(0) }),
  };
}
