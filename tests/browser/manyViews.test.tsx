import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { act, cleanup, render } from '@testing-library/react';
import { AsyncView } from 'async-state-views';
import { useEffect, useState } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import { loaded } from '../support/results';

const ids = Array.from({ length: 200 }, (_, id) => id);
const outage = { status: 500 };
const notices = () => [...document.querySelectorAll('.asv-notice')];
const nextFrame = () => new Promise((done) => requestAnimationFrame(done));

const asRow = (cell) => (
  <tr>
    <td>{cell}</td>
  </tr>
);
const asTable = (rows) => (
  <table style={{ width: 240 }}>
    <tbody>{rows}</tbody>
  </table>
);

async function layoutCount() {
  await cdp().send('Performance.enable');
  const { metrics } = await cdp().send('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'LayoutCount').value;
}

/** Counts the listeners of a type that are added to the window from here on, and still there. */
function watchListeners() {
  const added = vi.spyOn(window, 'addEventListener');
  const removed = vi.spyOn(window, 'removeEventListener');
  onTestFinished(() => [added, removed].forEach((spy) => spy.mockRestore()));
  const count = ({ mock }, type) => mock.calls.filter(([name]) => name === type).length;
  return (type) => count(added, type) - count(removed, type);
}

async function expectMeasuredTogether(fail) {
  await nextFrame();
  const listeners = watchListeners();
  const before = await layoutCount();
  await fail();
  await expect.poll(() => notices().length).toBe(200);
  await nextFrame();
  await nextFrame();

  expect((await layoutCount()) - before).toBeLessThanOrEqual(20);
  expect(notices().filter(({ style }) => style.translate)).toHaveLength(200);
  expect([listeners('scroll'), listeners('resize')]).toEqual([1, 1]);
  cleanup();
  expect([listeners('scroll'), listeners('resize')]).toEqual([0, 0]);
}

describe.each([
  [
    'rows',
    (query) => (
      <AsyncView query={query} wrap={asRow}>
        {asRow('Order')}
      </AsyncView>
    ),
  ],
  [
    'cells',
    (query) =>
      asRow(
        <AsyncView query={query}>
          <p>Order</p>
        </AsyncView>,
      ),
  ],
])('200 views in a table’s %s share their layouts and listeners', (_name, draw) => {
  test('when their query fails a refresh', async () => {
    const client = new QueryClient();
    const queryFn = () => Promise.reject(outage);
    const options = { queryKey: ['orders'], queryFn, initialData: 1, staleTime: Infinity };
    const Item = () => draw(useQuery({ ...options, retry: false }));
    render(
      <QueryClientProvider client={client}>
        {asTable(ids.map((id) => <Item key={id} />))}
      </QueryClientProvider>,
      { reactStrictMode: false },
    );
    await expectMeasuredTogether(() => client.refetchQueries());
  });

  test('when each fails in a commit of its own', async () => {
    const setters = new Set();
    function Item() {
      const [error, setError] = useState();
      useEffect(() => void setters.add(setError), []);
      return draw(loaded(1, { error }));
    }
    render(asTable(ids.map((id) => <Item key={id} />)), { reactStrictMode: false });
    await expectMeasuredTogether(() => setters.forEach((set) => act(() => set(outage))));
  });
});

test('a crowd of notices is in its place by the first paint', async () => {
  render(
    ids.slice(0, 20).map((id) => (
      <div key={id} style={{ width: 200, height: 60 }}>
        <AsyncView query={loaded(1, { error: outage })}>
          <p>42</p>
        </AsyncView>
      </div>
    )),
  );
  const boxes = () =>
    notices().map((notice) =>
      Object.values(notice.getBoundingClientRect().toJSON()).map(Math.round),
    );
  // This callback is the last of its frame, and so sees what that frame paints.
  const first = await nextFrame().then(boxes);
  await nextFrame();
  await nextFrame();
  expect(notices().every((notice) => notice.dataset.compact)).toBe(true);
  expect(boxes()).toEqual(first);
});
