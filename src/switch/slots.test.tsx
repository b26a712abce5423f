import { render, screen } from '@testing-library/react';
import { AsyncView, Loader } from 'async-state-views';
import { expect, test, vi } from 'vitest';
import { shown, view } from '../../tests/support/screen';
import { failed, idle, loaded, loading } from '../../tests/support/results';

test('a string slot is said by the built-in view', () => {
  render(
    <>
      <AsyncView query={loading} loading="Finding trains" />
      <AsyncView query={failed('no')} error="No timetable" />
      <AsyncView query={loaded([])} empty="No trains" />
      <AsyncView query={loaded(1, { error: 'no' })} notice="Times may be old" />
      <AsyncView query={idle} idle="Pick a station" />
    </>,
  );
  expect(view('loader')).toHaveTextContent('Finding trains');
  expect(view('error')).toHaveTextContent('No timetable');
  expect(view('empty')).toHaveTextContent(/^No trains$/);
  expect(view('notice')).toHaveTextContent(/^Times may be old$/);
  expect(screen.getByText('Pick a station')).toBeVisible();
});

test('a slot function may leave a case to the built-in view', () => {
  const error = (context) => (context.error === 'mine' ? <output>custom</output> : undefined);
  render(
    <>
      <AsyncView query={failed('mine')} error={error} />
      <AsyncView query={failed('other')} error={error} />
    </>,
  );
  expect(shown()).toBe('custom + error');
});

test('an inline slot function does not remount', () => {
  const app = () => <AsyncView query={loaded([])} empty={() => <input />} />;
  const { rerender } = render(app());
  const input = screen.getByRole('textbox');
  rerender(app());
  expect(screen.getByRole('textbox')).toBe(input);
});

test('a view in a slot inherits the size, and a switch in a slot does not inherit the slot', () => {
  render(
    <>
      <AsyncView isLoading size="inline" loading={<Loader />} />
      <AsyncView query={loaded([])} empty={<AsyncView query={loaded([])} />} />
    </>,
  );
  expect(view('loader')).toHaveAttribute('data-size', 'inline');
  expect(shown()).toBe('loader + empty');
});

test('a replaced view gets the state and its componentProps', () => {
  const ErrorPanel = vi.fn();
  render(
    <AsyncView
      query={failed('no', { refetch() {} })}
      components={{ ErrorPanel }}
      componentProps={{ ErrorPanel: { showDetails: false } }}
    />,
  );
  expect(ErrorPanel.mock.lastCall[0]).toEqual({
    error: 'no',
    isRetrying: false,
    onRetry: expect.any(Function),
    showDetails: false,
    size: 'section',
  });
});

test('wrap makes every view valid inside a table, and leaves the rows alone', () => {
  const wrap = (node) => (
    <tr>
      <td>{node}</td>
    </tr>
  );
  const queries = [
    loading,
    failed('no'),
    loaded([]),
    idle,
    loaded(1, { error: 'no', isFetching: true }),
  ];
  const { container } = render(
    <table>
      <tbody>
        {queries.map((query, index) => (
          <AsyncView key={index} query={query} wrap={wrap} showFetching>
            <tr>
              <td>
                <output>row</output>
              </td>
            </tr>
          </AsyncView>
        ))}
      </tbody>
    </table>,
  );
  expect(shown()).toBe('loader + error + empty + notice + row + fetching');
  expect([...container.querySelector('tbody').children].map(({ tagName }) => tagName)).toEqual(
    Array(6).fill('TR'),
  );
});

test('presets keep their dismiss button and their name for a button', () => {
  const componentProps = { ErrorPanel: { onDismiss() {} }, Button: { 'aria-label': 'Close' } };
  render(<AsyncView query={failed('no')} componentProps={componentProps} />);
  expect(screen.getByRole('button', { name: 'Close' })).toBeVisible();
});
