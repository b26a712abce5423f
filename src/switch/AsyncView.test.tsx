// What the switch does with a state. How each library gets there is in `tests/unit`.
import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import {
  AsyncBoundary,
  AsyncView,
  AsyncViewProvider,
  Loader,
  mergeStates,
} from 'async-state-views';
import { expect, test, vi } from 'vitest';
import { allowConsole } from '../../tests/support/failOnConsole';
import { expectBusy, retryButton, shown, view } from '../../tests/support/screen';

const loading = { isLoading: true };
const idle = { isLoading: false };
const loaded = (data, more) => ({ data, isLoading: false, ...more });
const failed = (error, more) => ({ error, isLoading: false, ...more });
const asJson = (data) => <output>{JSON.stringify(data)}</output>;

test('adds no element around the children', () => {
  const { container } = render(<AsyncView query={loaded(1)}>{asJson}</AsyncView>);
  expect(container.innerHTML).toBe('<output>1</output>');
});

test('children get data in the shape of the queries, and the very objects in the context', () => {
  const children = vi.fn();
  const queries = { a: loaded(1), b: loaded(null) };
  const mutations = { save: idle };
  render(
    <>
      <AsyncView queries={queries} mutations={mutations}>
        {children}
      </AsyncView>
      <AsyncView queries={[queries.a, queries.b]}>{asJson}</AsyncView>
    </>,
  );
  const [data, context] = children.mock.lastCall;
  expect(data).toEqual({ a: 1, b: null });
  expect(context.queries).toBe(queries);
  expect(context.mutations).toBe(mutations);
  expect(shown()).toBe('[1,null]');
});

test('a home-made hook may return its state in a tuple, in either order', () => {
  render(
    <AsyncView
      queries={[
        [loaded(1), () => {}],
        [() => {}, loaded(2)],
      ]}
    >
      {asJson}
    </AsyncView>,
  );
  expect(shown()).toBe('[1,2]');
});

test('no queries at all, as from useQueries over no ids, is empty', () => {
  render(<AsyncView queries={[]} />);
  expect(shown()).toBe('empty');
});

test('null is empty whatever isEmpty and hasData say, and isEmpty is not asked', () => {
  const isEmpty = vi.fn(() => false);
  render(<AsyncView query={loaded(null)} isEmpty={isEmpty} hasData />);
  expect(shown()).toBe('empty');
  expect(isEmpty).not.toHaveBeenCalled();
});

test('optional queries never block, and their errors are kept and retried', () => {
  const refetch = vi.fn();
  const optional = { slow: loading, broken: failed('no', { refetch }), ready: loaded(2) };
  render(
    <AsyncView query={loaded(1)} optional={optional}>
      {(_data, context) => (
        <button onClick={context.retry}>{asJson([context.optional, context.errors])}</button>
      )}
    </AsyncView>,
  );
  expect(shown()).toBe('[{"ready":2},["no"]]');
  fireEvent.click(screen.getByRole('button'));
  expect(refetch.mock.calls).toEqual([[]]);
});

test.each([false, () => false])('isLoading={%o} with no query is not loading', (isLoading) => {
  render(
    <AsyncView isLoading={isLoading}>
      <output>content</output>
    </AsyncView>,
  );
  expect(shown()).toBe('content');
});

test('isFetching overrides the query in both directions', () => {
  render(
    <>
      <AsyncView query={loaded(1)} isFetching showFetching>
        {asJson}
      </AsyncView>
      <AsyncView query={loaded(2, { isFetching: true })} isFetching={() => false} showFetching>
        {asJson}
      </AsyncView>
    </>,
  );
  expect(shown()).toBe('fetching + 1 + 2');
});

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
  expect(shown()).toBe('loader + error + empty + fetching + notice + row');
  expect([...container.querySelector('tbody').children].map(({ tagName }) => tagName)).toEqual(
    Array(6).fill('TR'),
  );
});

test('onRetry replaces the built-in retry, and its promise keeps the button busy', async () => {
  const refetch = vi.fn();
  let reject;
  const onRetry = vi.fn(() => new Promise((_resolve, rejectRetry) => (reject = rejectRetry)));
  render(<AsyncView query={failed('no', { refetch })} onRetry={onRetry} />);

  await userEvent.dblClick(retryButton());
  await expectBusy(true);
  reject(new Error('again'));
  await expectBusy(false);
  expect(onRetry.mock.calls).toEqual([[]]);
  expect(refetch).not.toHaveBeenCalled();
});

test('a retry that throws does not stop the others', async () => {
  const refetch = vi.fn();
  const throwing = () => {
    throw new Error('skipped');
  };
  render(<AsyncView queries={[failed('a', { refetch: throwing }), failed('b', { refetch })]} />);
  await userEvent.click(retryButton());
  expect(refetch).toHaveBeenCalledOnce();
});

test('a result that cannot be retried gets no button', () => {
  render(<AsyncView query={failed('no')} />);
  expect(screen.queryByRole('button')).toBeNull();
});

test("the 'replace' modes hide the content, and bring it back with its text and focus", async () => {
  const app = (query, save) => (
    <AsyncView query={query} mutations={{ save }} showFetching="replace" showMutations="replace">
      Note <input aria-label="note" style={{ display: 'block' }} />
    </AsyncView>
  );
  const { rerender, container } = render(app(loaded(1), idle));
  const input = screen.getByLabelText('note');
  await userEvent.type(input, 'draft');

  for (const [query, save, expected] of [
    [loaded(1, { isFetching: true }), idle, 'loader'],
    [loaded(1), loading, 'loader'],
    [loaded(1), failed('Too long.'), 'error'],
  ]) {
    rerender(app(query, save));
    expect(shown()).toBe(expected);
    expect(input).not.toBeVisible();
    expect(container).not.toHaveTextContent('Note');
  }

  await userEvent.click(screen.getByRole('button', { name: 'Dismiss' }));
  expect(container.innerHTML).toMatch(/^Note <input[^>]*style="display: block;"[^>]*>$/);
  expect(input).toHaveValue('draft');
  expect(input).toHaveFocus();
});

test('showMutations={false} shows nothing, and the context still has the error', () => {
  render(
    <AsyncView mutations={{ a: loading, b: failed('no') }} showMutations={false}>
      {(_data, { errors }) => asJson(errors)}
    </AsyncView>,
  );
  expect(shown()).toBe('["no"]');
});

test('failed mutations are shown one after the other, and the same error can come again', async () => {
  const app = (first) => <AsyncView mutations={{ first, second: failed('Second.') }} />;
  const dismiss = () => userEvent.click(screen.getByRole('button', { name: 'Dismiss' }));
  const { rerender } = render(app(failed('First.')));
  expect(view('notice')).toHaveTextContent('First.');
  await dismiss();
  expect(view('notice')).toHaveTextContent('Second.');
  await dismiss();
  expect(shown()).toBe('nothing');

  rerender(app(loading));
  rerender(app(failed('First.')));
  expect(view('notice')).toHaveTextContent('First.');
});

test('mergeMutationStates decides what is shown of the mutations', () => {
  const onlyFirst = (states) => mergeStates(states.slice(0, 1));
  render(<AsyncView mutations={{ a: loading, b: failed('no') }} mergeMutationStates={onlyFirst} />);
  expect(shown()).toBe('fetching');
});

test('a custom adapter is tried before the built-in ones', () => {
  const adapter = {
    matches: (value) => 'payload' in value,
    read: ({ payload }) => ({ hasData: true, data: payload, isFetching: false }),
  };
  render(
    <AsyncView query={{ payload: 7, isLoading: true }} adapters={[adapter]}>
      {asJson}
    </AsyncView>,
  );
  expect(shown()).toBe('7');
});

test("a provider's ErrorBoundary catches a crash in the children function", () => {
  allowConsole(/reading 'map'/);
  const onError = vi.fn();
  render(
    <AsyncViewProvider ErrorBoundary={AsyncBoundary}>
      <AsyncView query={loaded(1)} errorBoundaryProps={{ onError }}>
        {(data) => data.rows.map(String)}
      </AsyncView>
    </AsyncViewProvider>,
  );
  expect(shown()).toBe('error');
  expect(view('error').querySelector('details')).toHaveTextContent('map');
  expect(onError).toHaveBeenCalledOnce();
});

test.each([
  [{ query: undefined }, '`query` is undefined'],
  [{ query: Promise.resolve() }, '`query` is a promise'],
  [{ query: [{ id: 1 }] }, '`query` is an array'],
  [{ query: { data: [], total: 0 } }, '`query` is an object with {data,total}'],
  [{ query: () => {} }, '`query` is a function'],
  [{ queries: { user: loaded(1), team: 'red' } }, '`queries.team` is a string'],
  [{ queries: undefined }, '`queries` is undefined'],
  [{ queries: Promise.resolve() }, '`queries` is a promise'],
  [{ mutations: { save: null } }, '`mutations.save` is null'],
  [{ query: idle, queries: [] }, 'pass `query` or `queries`, not both'],
])('%o throws an error that says what came', (props, message) => {
  expect(() => render(<AsyncView {...props} />)).toThrow(message);
});
