// Many views over real requests. The clock is the test's, and the stylesheet's delays follow it.
import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { act, render, screen } from '@testing-library/react';
import { AsyncView } from 'async-state-views';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { view } from '../support/screen';

let spoken;
let startTimes;

beforeEach(() => {
  vi.useFakeTimers();
  spoken = new Set();
  startTimes = new Map();
  document.querySelector('[data-async-announcer]')?.replaceChildren();
});
afterEach(() => void vi.useRealTimers());

const heard = () => [...spoken].filter(Boolean).map(({ data }) => data);

function syncAnimations() {
  for (const animation of document.getAnimations()) {
    if (!startTimes.has(animation)) startTimes.set(animation, Date.now());
    animation.pause();
    animation.currentTime = Date.now() - startTimes.get(animation);
  }
}

/** Lets time pass in steps of 10 ms, and gives an `L` for each in which a loader could be seen. */
async function pass(time, isOver = () => false) {
  let frames = '';
  while (frames.length * 10 < time && !isOver()) {
    syncAnimations();
    frames += view('loader')?.checkVisibility({ visibilityProperty: true }) ? 'L' : '-';
    await act(() => vi.advanceTimersByTimeAsync(10));
    spoken.add(document.querySelector('[data-async-announcer]')?.firstChild);
  }
  return frames;
}

function Card({ name, label, latency, fails, children }) {
  const query = useQuery({
    queryKey: [name ?? label],
    queryFn: () =>
      new Promise((resolve, reject) =>
        setTimeout(() => (fails ? reject({ status: 500 }) : resolve('data')), latency),
      ),
    retry: false,
  });
  return (
    <AsyncView query={query} label={label}>
      {children}
    </AsyncView>
  );
}

const mount = (cards) =>
  render(<QueryClientProvider client={new QueryClient()}>{cards}</QueryClientProvider>);

describe('three nested requests', () => {
  async function follow(latency) {
    mount(
      [1, 2, 3].reduce(
        (children, name) => <Card {...{ name, latency, children }} />,
        <output>Content</output>,
      ),
    );
    const frames = await pass(5000, () => screen.queryByText('Content'));
    await pass(200);
    return frames;
  }

  test('of 50 ms show no loader and wait for nothing', async () => {
    expect(await follow(50)).toMatch(/^-{15,18}$/);
    expect(heard()).toEqual([]);
  });

  test.each([250, 600])('of %i ms are one steady loader and one wait', async (latency) => {
    const frames = await follow(latency);
    expect(frames).toMatch(/^-{20,21}L+$/);
    expect(frames.length * 10).toBeLessThanOrEqual(3 * latency + 300 + 30);
    expect(heard()).toEqual(['Loading.', 'Loaded.']);
  });
});

describe('six labelled cards', () => {
  const labels = ['Sales', 'Stock', 'Users', 'Visits', 'Refunds', 'Tickets'];
  const problem = 'The server had a problem. Wait a moment and try again.';
  const mountCards = (propsOf) =>
    mount(labels.map((label, index) => <Card key={label} label={label} {...propsOf(index)} />));
  const buttonNames = () => screen.getAllByRole('button').map(({ ariaLabel }) => ariaLabel);

  test('that load one after the other are one wait, which names none', async () => {
    mountCards((index) => ({ latency: 600 + index * 180 }));
    await pass(3000);
    expect(heard()).toEqual(['Loading.', 'Loaded.']);
  });

  test('of which two fail name both, as do their buttons', async () => {
    mountCards((index) => ({ latency: 600, fails: index === 1 || index === 3 }));
    await pass(2000);
    expect(heard()).toEqual(['Loading.', `Stock, Visits: ${problem}`]);
    expect(buttonNames()).toEqual(['Try again: Stock', 'Try again: Visits']);
  });

  test('that fail 180 ms apart give the full message once', async () => {
    mountCards((index) => ({ latency: 600 + index * 180, fails: true }));
    await pass(3000);
    expect(heard()).toEqual([
      'Loading.',
      `Sales: ${problem}`,
      'The same for Stock, Users, Visits, Refunds, Tickets.',
    ]);
    expect(buttonNames()).toEqual(labels.map((label) => `Try again: ${label}`));
  });
});
