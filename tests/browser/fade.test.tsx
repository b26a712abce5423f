// The loader's delay and fade. Animations are scrubbed, so that no test waits for real time.
import { act, render } from '@testing-library/react';
import * as builtIn from 'async-state-views';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as bare from '../support/bareEntry';
import { loaded, loading } from '../support/results';
import { view } from '../support/screen';

/** How much of an element shows at that time since it was mounted. */
function seenAt(milliseconds, element) {
  const animations = document.getAnimations();
  const scrub = (time) => animations.forEach((each) => (each.pause(), (each.currentTime = time)));
  scrub(milliseconds);
  const { visibility, opacity } = getComputedStyle(element);
  const seen = visibility === 'hidden' ? 0 : Number(Number(opacity).toFixed(2));
  scrub(0);
  return seen;
}

function useFakeClock() {
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
}

function withoutStylesheet() {
  const sheets = [...document.styleSheets];
  sheets.forEach((sheet) => (sheet.disabled = true));
  onTestFinished(() => sheets.forEach((sheet) => (sheet.disabled = false)));
}

describe.each([
  ['the built-in loader', builtIn, () => {}],
  ['a bare kit’s loader, with no stylesheet,', bare, withoutStylesheet],
])('%s', (_name, { AsyncView }, prepare) => {
  test('is unseen until the delay, barely seen 50 ms on, and whole after 300', () => {
    prepare();
    render(<AsyncView query={loading} />);
    const seen = [199, 250, 350, 500].map((time) => seenAt(time, view('loader')));
    expect(seen).toEqual([0, 0.05, 0.32, 1]);
    expect(getComputedStyle(view('loader').parentElement).display).toBe('contents');
  });

  test('is not quite clear when the delay ends, which `toBeVisible()` would take as hidden', () => {
    prepare();
    render(<AsyncView query={loading} />);
    expect(seenAt(200, view('loader'))).toBe(0.01);
  });

  test.each([
    [100, [0, 0.05]],
    [250, [0.05, 0.52]],
    [600, [1, 1]],
  ])('carries its fade on to a nested loader after %i ms', (latency, expected) => {
    prepare();
    useFakeClock();
    const app = (outer) => (
      <AsyncView query={outer}>
        <AsyncView query={loading} />
      </AsyncView>
    );
    const { rerender } = render(app(loading));
    act(() => void vi.advanceTimersByTime(latency));
    rerender(app(loaded(1)));
    expect([seenAt(0, view('loader')), seenAt(150, view('loader'))]).toEqual(expected);
  });

  test('that showed at once is not faded again by a nested one', () => {
    prepare();
    useFakeClock();
    const app = (outer) => (
      <AsyncView query={outer} delay={0}>
        <AsyncView query={loading} />
      </AsyncView>
    );
    const { rerender } = render(app(loading));
    act(() => void vi.advanceTimersByTime(50));
    rerender(app(loaded(1)));
    expect(seenAt(0, view('loader'))).toBe(1);
  });
});

test('an app’s loader fades in, and keeps its own animation and opacity', () => {
  const style = { animation: 'asv-spin 1s infinite', opacity: 0.5 };
  const { container } = render(<builtIn.AsyncView query={loading} loading={<i style={style} />} />);
  const own = container.querySelector('i');
  expect([seenAt(199, own), seenAt(350, own), seenAt(500, own)]).toEqual([0, 0.16, 0.5]);
  expect(getComputedStyle(own).animationName).toBe('asv-spin');
});

test('a bare kit’s loader from the server does not blink at hydration', () => {
  withoutStylesheet();
  const app = <bare.AsyncView query={loading} />;
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app);
  let root;
  act(() => void (root = hydrateRoot(container, app)));
  onTestFinished(() => (act(() => root.unmount()), container.remove()));
  expect(seenAt(0, view('loader'))).toBe(1);
});

test('an endless delay hides a bare kit’s loader for good', () => {
  render(<bare.AsyncView query={loading} delay={Infinity} />);
  expect(seenAt(60_000, view('loader'))).toBe(0);
});
