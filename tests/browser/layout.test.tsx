import { render } from '@testing-library/react';
import { AsyncView, Loader, Skeleton } from 'async-state-views';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test } from 'vitest';
import { commands } from 'vitest/browser';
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
