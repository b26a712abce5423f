import { useQuery, useSuspenseQuery } from '@tanstack/react-query';
import { act, render } from '@testing-library/react';
import { AsyncBoundary, AsyncView, withAsyncView } from 'async-state-views';
import { createQueryView } from 'async-state-views/tanstack';
import { useEffect, useState } from 'react';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { createQueryClient } from '../../tests/support/libraries';

beforeEach(() => void vi.useFakeTimers());

const optionsOf = ({ level, latency }) => ({
  queryKey: [level],
  queryFn: () => new Promise((resolve) => setTimeout(resolve, latency, 'data')),
});
const Wrapped = withAsyncView(({ children }) => children);
const Get = createQueryView({ queryKey: ['level'] });

function Suspending(props) {
  useSuspenseQuery(optionsOf(props));
  return props.children;
}

const waysIn = {
  AsyncView: function ByView(props) {
    return <AsyncView query={useQuery(optionsOf(props))}>{props.children}</AsyncView>;
  },
  'the HOC': function ByHoc(props) {
    return <Wrapped query={useQuery(optionsOf(props))}>{props.children}</Wrapped>;
  },
  'a query component': (props) => (
    <Get variables={[props.level]} queryFn={optionsOf(props).queryFn}>
      {() => props.children}
    </Get>
  ),
  'a hook that starts in an effect': function ByEffect({ latency, children }) {
    const [state, setState] = useState({ loading: false });
    useEffect(() => {
      setState({ loading: true });
      const timer = setTimeout(setState, latency, { loading: false, data: 1 });
      return () => clearTimeout(timer);
    }, [latency]);
    return <AsyncView query={state}>{children}</AsyncView>;
  },
  AsyncBoundary: (props) => (
    <AsyncBoundary>
      <Suspending {...props} />
    </AsyncBoundary>
  ),
};

/** Follows three nested loads in steps of 10 ms. A loader's delay is read from its style. */
async function follow(Level, latency) {
  const nested = [1, 2, 3].reduce(
    (children, level) => <Level {...{ level, latency, children }} />,
    <output />,
  );
  await act(async () => render(nested, { wrapper: createQueryClient().Provider }));

  const start = Date.now();
  const showsAt = new Map();
  const spoken = new Set();
  let frames = '';
  async function step() {
    const loader = document.querySelector('.asv-delayed');
    if (loader && !showsAt.has(loader))
      showsAt.set(loader, Date.now() + parseFloat(loader.style.animationDuration || '200'));
    frames += Date.now() >= showsAt.get(loader) ? 'L' : '-';
    await act(() => vi.advanceTimersByTimeAsync(10));
    spoken.add(document.querySelector('[data-async-announcer]')?.firstChild);
  }

  while (!document.querySelector('output') && frames.length < 500) await step();
  const result = { time: Date.now() - start, frames };
  for (let count = 0; count < 20; count++) await step();
  return { ...result, spoken: [...spoken].filter(Boolean).map(({ data }) => data) };
}

describe.each(Object.keys(waysIn))('three nested loads through %s', (name) => {
  beforeEach(() => document.querySelector('[data-async-announcer]')?.replaceChildren());

  test('that end within the delay show nothing and wait for nothing', async () => {
    const { time, frames, spoken } = await follow(waysIn[name], 50);
    expect(time).toBeLessThanOrEqual(150 + 30);
    expect(frames).not.toContain('L');
    expect(spoken).toEqual([]);
  });

  test.each([110, 150, 250, 600])('of %i ms are one steady loader', async (latency) => {
    const { time, frames, spoken } = await follow(waysIn[name], latency);
    expect(time).toBeLessThanOrEqual(3 * latency + 300 + 30);
    expect(frames).toMatch(/^-{20,21}L+$/);
    expect(spoken).toEqual(['Loading.', 'Loaded.']);
  });
});

test('a load that starts later, or beside it, has a delay of its own', async () => {
  const app = (isFirstLoading, isInnerLoading, isBesideLoading) => (
    <>
      <AsyncView isLoading={isFirstLoading}>
        <AsyncView isLoading={isInnerLoading} />
      </AsyncView>
      <AsyncView isLoading={isBesideLoading} />
    </>
  );
  const durations = () =>
    [...document.querySelectorAll('.asv-delayed')].map(({ style }) => style.animationDuration);
  const { rerender } = render(app(true, false, false));
  act(() => vi.advanceTimersByTime(1000));
  rerender(app(false, false, true));
  act(() => vi.advanceTimersByTime(150));
  rerender(app(false, true, true));
  expect(durations()).toEqual(['', '']);
});
