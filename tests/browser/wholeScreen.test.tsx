// Many views over real requests. The clock is the test's, and the stylesheet's delays follow it.
import {
  QueryClient,
  QueryClientProvider,
  useQuery,
  useSuspenseQuery,
} from '@tanstack/react-query';
import { act, render, screen } from '@testing-library/react';
import { AsyncBoundary, AsyncGroup, AsyncView, isEmptyList } from 'async-state-views';
import { useState } from 'react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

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
    const loaders = [...document.querySelectorAll('[data-async-view=loader]')];
    frames += loaders.some((each) => each.checkVisibility({ visibilityProperty: true }))
      ? 'L'
      : '-';
    await act(() => vi.advanceTimersByTimeAsync(10));
    spoken.add(document.querySelector('[data-async-announcer]')?.firstChild);
  }
  return frames;
}

/** `fails` is how often. */
function Card({ name, label, latency, fails = 0, children }) {
  const [attempts] = useState([]);
  const query = useQuery({
    queryKey: [name ?? label],
    queryFn: () =>
      new Promise((resolve, reject) =>
        setTimeout(
          () => (attempts.push(1) <= fails ? reject({ status: 500 }) : resolve('data')),
          latency,
        ),
      ),
    retry: false,
  });
  return (
    <AsyncView query={query} label={label}>
      {children}
    </AsyncView>
  );
}

function Suspending({ name, latency, children }) {
  useSuspenseQuery({
    queryKey: [name],
    queryFn: () => new Promise((resolve) => setTimeout(resolve, latency, 'data')),
  });
  return children;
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
    mountCards((index) => ({ latency: 600, fails: index === 1 || index === 3 ? 1 : 0 }));
    await pass(2000);
    expect(heard()).toEqual(['Loading.', `Stock, Visits: ${problem}`]);
    expect(buttonNames()).toEqual(['Try again: Stock', 'Try again: Visits']);
  });

  test('that fail 180 ms apart give the full message once', async () => {
    mountCards((index) => ({ latency: 600 + index * 180, fails: 1 }));
    await pass(3000);
    expect(heard()).toEqual([
      'Loading.',
      `Sales: ${problem}`,
      'The same for Stock, Users, Visits, Refunds, Tickets.',
    ]);
    expect(buttonNames()).toEqual(labels.map((label) => `Try again: ${label}`));
  });
});

describe.each([250, 600])('requests of %i ms', (latency) => {
  const card = (name) => (children) => <Card {...{ name, latency, children }} />;
  const suspending = (name) => (children) => <Suspending {...{ name, latency, children }} />;
  const boundary = (children) => <AsyncBoundary>{children}</AsyncBoundary>;

  test.each([
    ['boundaries that never suspend', [card(1), boundary, card(2), boundary, card(3)]],
    ['content that suspends up to an outer boundary', [boundary, card(1), suspending(2), card(3)]],
  ])('are one wait through %s', async (_name, levels) => {
    mount(levels.reduceRight((children, level) => level(children), <output>Content</output>));
    const frames = await pass(5000, () => screen.queryByText('Content'));
    await pass(200);
    expect(frames).toMatch(/^-{20,21}L+$/);
    expect(frames.length * 10).toBeLessThanOrEqual(3 * latency + 300 + 30);
    expect(heard()).toEqual(['Loading.', 'Loaded.']);
  });
});

describe('"Loaded." is said only when it is true', () => {
  const problem = 'The server had a problem. Wait a moment and try again.';
  function pressRetry() {
    screen.getByRole('button').focus();
    act(() => document.activeElement.click());
  }

  test.each([
    [50, ['Loaded.']],
    [600, ['Loading.', 'Loaded.']],
  ])(
    'after a retry whose content loads for %i ms more, and gets the focus',
    async (latency, words) => {
      mount(
        <main>
          <h1>Orders</h1>
          <Card name="outer" latency={150} fails={1}>
            <Card name="inner" latency={latency}>
              <output>Content</output>
            </Card>
          </Card>
        </main>,
      );
      await pass(500);
      pressRetry();
      await pass(2000, () => screen.queryByText('Content'));
      expect(heard()).not.toContain('Loaded.');
      await pass(200);
      expect(heard()).toEqual([problem, 'Trying again.', ...words]);
      expect(screen.getByText('Content')).toHaveFocus();
    },
  );

  test('not when a card failed before the loaders showed', async () => {
    mount(
      [30, 900, 900].map((latency, key) => (
        <Card key={key} name={key} latency={latency} fails={key ? 0 : 1} />
      )),
    );
    await pass(1500);
    expect(heard()).toEqual([problem, 'Loading.']);
  });

  test('but when an old failure has nothing to do with the load', async () => {
    function Later() {
      const [isShown, setIsShown] = useState(false);
      return isShown ? (
        <Card name="later" latency={600} />
      ) : (
        <p onClick={() => setIsShown(true)}>Show</p>
      );
    }
    mount([<Card key="old" name="old" latency={30} fails={1} />, <Later key="later" />]);
    await pass(1000);
    act(() => screen.getByText('Show').click());
    await pass(1000);
    expect(heard()).toEqual([problem, 'Loading.', 'Loaded.']);
  });

  test.each([
    [1, 1],
    [2, 0],
  ])('after a group retry, with a card that fails %i times', async (fails, count) => {
    mount(
      <AsyncGroup>
        <Card name="a" latency={50} fails={1} />
        <Card name="b" latency={400} fails={fails} />
        <Card name="c" latency={900} fails={1} />
      </AsyncGroup>,
    );
    await pass(2500);
    pressRetry();
    await pass(2500);
    expect(heard().filter((words) => words.includes('Loaded.'))).toHaveLength(count);
  });
});

test('the focus comes back to content that suspended again', async () => {
  function Pager() {
    const [page, setPage] = useState(1);
    return (
      <AsyncBoundary>
        <Suspending name={page} latency={600}>
          <button onClick={() => setPage(page + 1)}>Next</button>
        </Suspending>
      </AsyncBoundary>
    );
  }
  mount(<Pager />);
  await pass(1000);
  const next = screen.getByRole('button');
  next.focus();
  await act(async () => next.click());
  // A browser takes the focus from what is hidden in its next frame, which this clock holds back.
  next.blur();
  await pass(1000);
  expect(next).toHaveFocus();
});

test.each([
  ['a load', [{ loading: true }]],
  ['a load that began with an envelope', [{ loading: true, data: { items: [], total: 0 } }]],
])('data that is set before the loading flag is cleared ends %s', async (_name, before) => {
  const data = { items: ['ant'], total: 1 };
  const { rerender } = render(null);
  for (const query of [...before, { loading: true, data }, { loading: false, data }]) {
    rerender(<AsyncView query={query} isEmpty={isEmptyList} />);
    await pass(700);
  }
  expect(heard().at(-1)).toBe('Loaded.');
});

test('data that is set before the loading flag is cleared ends a retry', async () => {
  const app = (state) => <AsyncView query={{ refetch() {}, ...state }} />;
  const { rerender } = render(app({ loading: true }));
  rerender(app({ loading: false, error: 'No.' }));
  await pass(700);
  act(() => screen.getByRole('button').click());
  for (const state of [
    { loading: true },
    { loading: true, data: 1 },
    { loading: false, data: 1 },
  ]) {
    rerender(app(state));
    await pass(700);
  }
  expect(heard().at(-1)).toBe('Loaded.');
});
