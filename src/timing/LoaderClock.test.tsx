import { act, render } from '@testing-library/react';
import { AsyncView } from 'async-state-views';
import { Profiler } from 'react';
import { beforeEach, expect, test, vi } from 'vitest';
import { shown, view } from '../../tests/support/screen';

beforeEach(() => void vi.useFakeTimers());
const wait = (milliseconds) => act(() => void vi.advanceTimersByTime(milliseconds));

function startLoading(props) {
  const onRender = vi.fn();
  const app = (query) => (
    <Profiler id="view" onRender={onRender}>
      <AsyncView query={query} {...props}>
        <output>data</output>
      </AsyncView>
    </Profiler>
  );
  const { rerender } = render(app({ isLoading: true }));
  return {
    onRender,
    set: (query) => rerender(app(query)),
    finish: () => rerender(app({ isLoading: false, data: 1 })),
  };
}

test('a load that ends within the delay is not held, costs no commit and leaves no timer', () => {
  const { finish, onRender } = startLoading();
  wait(199);
  finish();
  expect(shown()).toBe('data');
  expect(vi.getTimerCount()).toBe(0);
  expect(onRender).toHaveBeenCalledTimes(2);
});

test('a loader that has just appeared stays for minDuration, as the same element', () => {
  const { finish } = startLoading({ minDuration: 300 });
  const loader = view('loader');
  wait(210);
  finish();
  wait(289);
  expect(view('loader')).toBe(loader);
  wait(1);
  expect(shown()).toBe('data');
});

test('a loader that has had its time gives way at once', () => {
  const { finish } = startLoading();
  wait(500);
  finish();
  expect(shown()).toBe('data');
});

test('minDuration={0} never holds', () => {
  const { finish } = startLoading({ minDuration: 0 });
  wait(210);
  finish();
  expect(shown()).toBe('data');
});

test('each load gets a delay of its own', () => {
  const { finish, set } = startLoading();
  wait(500);
  finish();
  set({ isLoading: true });
  wait(199);
  finish();
  expect(shown()).toBe('data');
});

test.each([
  [undefined, 10_000],
  [3000, 3000],
])('with slowAfter=%s the loader says so after %i ms', (slowAfter, expected) => {
  startLoading({ slowAfter });
  wait(expected - 1);
  expect(view('loader')).not.toHaveTextContent('longer than usual');
  wait(1);
  expect(view('loader')).toHaveTextContent('longer than usual');
});

test('slowAfter={0} never does', () => {
  startLoading({ slowAfter: 0 });
  wait(60_000);
  expect(view('loader')).not.toHaveTextContent('longer than usual');
});
