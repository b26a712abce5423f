import { fireEvent, render, screen } from '@testing-library/react';
import { AsyncBoundary, AsyncView, AsyncViewProvider } from 'async-state-views';
import { expect, test, vi } from 'vitest';
import { allowConsole } from '../../tests/support/failOnConsole';
import { shown, view } from '../../tests/support/screen';
import { asJson, failed, idle, loaded, loading } from '../../tests/support/results';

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
