// Where the focus lands when content cannot take it, which only a browser knows.
import { act, render, screen } from '@testing-library/react';
import { AsyncView } from 'async-state-views';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { failed, loaded } from '../support/results';

const rows = <p>Rows</p>;
const contents = { display: 'contents' };

describe.each([
  ['inside display: contents', <div style={contents}>{rows}</div>],
  [
    'inside two of those',
    <div style={contents}>
      <div style={contents}>{rows}</div>
    </div>,
  ],
  [
    'after a hidden element',
    <>
      <div hidden />
      {rows}
    </>,
  ],
  [
    'after a hidden input',
    <>
      <input type="hidden" />
      {rows}
    </>,
  ],
  [
    'after a disabled button',
    <>
      <button disabled>Save</button>
      {rows}
    </>,
  ],
  [
    'after a style element',
    <>
      <style>{'p {}'}</style>
      {rows}
    </>,
  ],
])('content %s', (_name, content) => {
  const app = (query) => <AsyncView query={query}>{content}</AsyncView>;

  function expectFocusOnRows() {
    expect(screen.getByText('Rows')).toHaveFocus();
    expect([...document.querySelectorAll('[tabindex]')]).toEqual([screen.getByText('Rows')]);
  }

  test('gets the focus from a dismissed notice', async () => {
    render(app(loaded(1, { error: 'No' })));
    screen.getByRole('button', { name: 'Dismiss' }).focus();
    await act(() => userEvent.keyboard('{Enter}'));
    expectFocusOnRows();
  });

  test('gets the focus from the panel', () => {
    const { rerender } = render(app(failed('No', { refetch() {} })));
    screen.getByRole('button').focus();
    rerender(app(loaded(1)));
    expectFocusOnRows();
  });
});
