import { fireEvent, render, screen } from '@testing-library/react';
import { AsyncView } from 'async-state-views';
import { expect, test } from 'vitest';
import { asJson, loaded } from '../../tests/support/results';
import { shown } from '../../tests/support/screen';

const app = (more) => <AsyncView query={loaded(1, more)}>{asJson}</AsyncView>;

test.each([
  ['another error', [{ error: 'Later' }]],
  ['the same error after a request', [{ error: 'No', isFetching: true }, { error: 'No' }]],
  ['the same error after a success', [{}, { error: 'No' }]],
])('a notice about stale data is dismissed until %s', (_name, steps) => {
  const { rerender } = render(app({ error: 'No' }));
  fireEvent.click(screen.getByRole('button', { name: 'Dismiss' }));
  rerender(app({ error: 'No' }));

  for (const step of steps) {
    expect(shown()).toBe('1');
    rerender(app(step));
  }
  expect(shown()).toBe('notice + 1');
});

test.each([
  ['an object', (message) => ({ message })],
  ['an Error', (message) => new Error(message)],
])('it stays dismissed though the app builds %s anew in each render', (_name, build) => {
  const { rerender } = render(app({ error: build('No') }));
  fireEvent.click(screen.getByRole('button', { name: 'Dismiss' }));
  rerender(app({ error: build('No') }));
  expect(shown()).toBe('1');
  rerender(app({ error: build('Later') }));
  expect(shown()).toBe('notice + 1');
});
