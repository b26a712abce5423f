import { render } from '@testing-library/react';
import { AsyncView, Loader, Skeleton } from 'async-state-views';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { realContent } from '../../stories/demo/RealContent';
import { view } from '../support/screen';

const boxesIn = (container) =>
  [...container.querySelectorAll('[data-box]')].map((element) =>
    element.getBoundingClientRect().toJSON(),
  );

const parents = {
  block: {},
  'flex row': { display: 'flex', gap: 12, justifyContent: 'space-between' },
  'flex column': { display: 'flex', flexDirection: 'column', gap: 12, alignItems: 'center' },
  grid: { display: 'grid', gridTemplateColumns: '1fr 1fr', gap: 12 },
};

describe.each(['inline', 'section', 'page'])('Fetching at the %s size', (size) => {
  test.each(Object.keys(parents))('moves nothing in a %s parent', (parent) => {
    const app = (isFetching) => (
      <>
        <div data-box style={parents[parent]}>
          <AsyncView query={{ data: 1, isFetching }} size={size} showFetching>
            <p data-box>first</p>
            <p data-box>second</p>
          </AsyncView>
        </div>
        <p data-box>below</p>
      </>
    );
    const { container, rerender } = render(app(false));
    const before = boxesIn(container);
    rerender(app(true));
    expect(view('fetching').getBoundingClientRect().width).toBeGreaterThan(0);
    expect(boxesIn(container)).toEqual(before);
  });
});

/** Scrubs the delay's animation, so that no test waits for real time. */
function isVisibleAt(milliseconds, element) {
  const [animation] = element.closest('.asv-delayed').getAnimations();
  animation.pause();
  animation.currentTime = milliseconds;
  const isVisible = element.checkVisibility({ visibilityProperty: true });
  animation.currentTime = 0;
  return isVisible;
}

test('before hydration, a loader holds its minHeight from the first frame and appears after the delay', () => {
  const container = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => container.remove());
  container.innerHTML = renderToString(
    <AsyncView isLoading componentProps={{ Loader: { minHeight: 240 } }} />,
  );

  expect(view('loader').checkVisibility({ visibilityProperty: true })).toBe(false);
  expect(container.offsetHeight).toBe(240);
  expect([isVisibleAt(199, view('loader')), isVisibleAt(200, view('loader'))]).toEqual([
    false,
    true,
  ]);
});

test.each([
  ['a custom loader', { isLoading: true, loading: <i />, delay: 700 }, 700],
  ['the refresh indicator', { isFetching: true, showFetching: true, fetching: <i /> }, 500],
  [
    'a later refresh indicator',
    { isFetching: true, showFetching: true, fetching: <i />, fetchingDelay: 900 },
    900,
  ],
])('%s appears on time', (_name, props, delay) => {
  const custom = render(<AsyncView {...props} />).container.querySelector('i');
  expect([isVisibleAt(delay - 1, custom), isVisibleAt(delay, custom)]).toEqual([false, true]);
});

test('reduced motion slows the spinner and stops the shimmer', async () => {
  render(
    <>
      <Loader />
      <Skeleton />
    </>,
  );
  const durations = (name) =>
    view(name)
      .getAnimations({ subtree: true })
      .map(({ effect }) => effect.getTiming().duration);
  expect([durations('loader'), durations('skeleton')]).toEqual([[900], [1600]]);
  await commands.emulateMedia({ reducedMotion: 'reduce' });
  expect([durations('loader'), durations('skeleton')]).toEqual([[3000], []]);
});

test("the 'replace' mode hides content whatever its display, and gives back the focus", async () => {
  const app = (isFetching) => (
    <AsyncView isFetching={isFetching} showFetching="replace">
      <AsyncView isFetching={isFetching} showFetching="replace">
        <input style={{ display: 'flex' }} />
      </AsyncView>
    </AsyncView>
  );
  const { container, rerender } = render(app(false));
  const input = container.querySelector('input');
  input.focus();

  rerender(app(true));
  rerender(app(true));
  expect(input.checkVisibility()).toBe(false);
  await expect.poll(() => document.activeElement).toBe(document.body);

  rerender(app(false));
  expect(input.style.cssText).toBe('display: flex;');
  await expect.poll(() => document.activeElement).toBe(input);
});

test('dim="previous" fades another request’s data after the delay, and not a refresh', () => {
  const adapters = [
    { matches: () => true, read: (state) => ({ hasData: true, data: 1, ...state }) },
  ];
  const app = (query) => (
    <AsyncView query={query} adapters={adapters} dim="previous">
      <input />
    </AsyncView>
  );
  const { container, rerender } = render(app({ isFetching: true }));
  const input = container.firstChild;
  const delays = () => input.getAnimations().map(({ effect }) => effect.getTiming().delay);
  expect(delays()).toEqual([]);

  rerender(app({ isFetching: true, isPlaceholder: true }));
  expect(delays()).toEqual([500]);
  expect([...container.children]).toEqual([input]);
  rerender(app({ isFetching: false }));
  expect(delays()).toEqual([]);
});

test('dim leaves what is transparent unseen', () => {
  const { container } = render(
    <AsyncView isFetching dim="fetching">
      <div style={{ opacity: 0 }} />
    </AsyncView>,
  );
  container.firstChild.getAnimations()[0].finish();
  expect(getComputedStyle(container.firstChild).opacity).toBe('0');
});

test('skeleton rows that `wrap` leaves alone are valid in a table, and wait for the delay', () => {
  const { container } = render(
    <table>
      <tbody>
        <AsyncView
          isLoading
          loading={
            <tr>
              <td>
                <Skeleton />
              </td>
            </tr>
          }
          wrap={(state, { name }) =>
            name === 'loading' ? (
              state
            ) : (
              <tr>
                <td>{state}</td>
              </tr>
            )
          }
        />
      </tbody>
    </table>,
  );
  const [row, ...others] = container.querySelector('tbody').children;
  expect([row.localName, others]).toEqual(['tr', []]);
  expect(row.checkVisibility({ visibilityProperty: true })).toBe(false);
  row.getAnimations()[0].finish();
  expect(view('skeleton').checkVisibility({ visibilityProperty: true })).toBe(true);
});

test('data-skeleton keeps, blocks or hides one element', () => {
  const { container } = render(
    <Skeleton>
      <section>
        <h2 data-skeleton="keep">Kept</h2>
        <p data-skeleton="block">Block</p>
        <p data-skeleton="hide">Hidden</p>
      </section>
    </Skeleton>,
  );
  const [section, kept, block, hidden] = [...container.querySelectorAll('section, section *')].map(
    (element) => getComputedStyle(element),
  );
  expect([section.filter, kept.filter, kept.webkitTextFillColor]).toEqual([
    'none',
    'none',
    'rgb(0, 0, 0)',
  ]);
  expect([block.backgroundColor, hidden.opacity]).toEqual(['rgb(128, 128, 128)', '0']);
});

test('a settled view has no timer, listener or observer', () => {
  const spies = [
    vi.spyOn(window, 'setTimeout'),
    vi.spyOn(window, 'addEventListener'),
    vi.spyOn(ResizeObserver.prototype, 'observe'),
  ];
  render(<AsyncView query={{ data: 1, isLoading: false }} showFetching dim="fetching" compact />);
  expect(spies.map(({ mock }) => mock.calls.length)).toEqual([0, 0, 0]);
  spies.forEach((spy) => spy.mockRestore());
});

test('a wrapped refresh bar adds no border spacing to a table', () => {
  const asRow = (cell) => (
    <tr>
      <td>{cell}</td>
    </tr>
  );
  const app = (isFetching) => (
    <table data-box>
      <tbody>
        <AsyncView isFetching={isFetching} showFetching wrap={asRow}>
          {asRow('one')}
        </AsyncView>
      </tbody>
    </table>
  );
  const { container, rerender } = render(app(false));
  const before = boxesIn(container);
  rerender(app(true));
  expect(view('fetching').offsetWidth).toBeGreaterThan(0);
  expect(boxesIn(container)).toEqual(before);
});

test('the browser records no layout shift from a skeleton to data of its size', async () => {
  const painted = () =>
    new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  async function shiftFrom(loading) {
    const app = (isLoading) => (
      <>
        <AsyncView isLoading={isLoading} loading={loading} delay={0} minDuration={0}>
          {realContent.list}
        </AsyncView>
        <p>below</p>
      </>
    );
    const { rerender, unmount } = render(app(true));
    await painted();
    const shifts = [];
    const observer = new PerformanceObserver((list) => shifts.push(...list.getEntries()));
    observer.observe({ type: 'layout-shift' });
    rerender(app(false));
    await painted();
    shifts.push(...observer.takeRecords());
    observer.disconnect();
    unmount();
    return shifts.reduce((sum, { value }) => sum + value, 0);
  }
  expect(await shiftFrom(<Skeleton>{realContent.list}</Skeleton>)).toBe(0);
  expect(await shiftFrom(<Skeleton />)).toBeGreaterThan(0);
});
