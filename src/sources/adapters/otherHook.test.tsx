import { fireEvent, render, screen } from '@testing-library/react';
import { AsyncView, isEmptyList, renderAsyncStatus } from 'async-state-views';
import { expect, test, vi } from 'vitest';
import { asJson, loaded, loading } from '../../../tests/support/results';
import { retryButton, shown, view } from '../../../tests/support/screen';

const noop = () => {};
const show = (query) => render(<AsyncView query={query}>{asJson}</AsyncView>);

test.each([
  [{ user: undefined, isLoading: true, isError: undefined }, 'loader'],
  [{ user: 1, isLoading: false, isError: false, isAdmin: undefined, logOut: noop }, '1'],
  [{ todos: [], isLoading: false, error: null }, 'empty'],
  [{ loading: false, value: 1, total: 9 }, '1'],
  [{ loading: false, results: [1], count: 9 }, '[1]'],
  [{ data: [], isLoading: false, isError: true }, 'error'],
  [{ rows: [], isLoading: false, errorMessage: 'No.' }, 'error'],
  [{ rows: [1], isLoading: false, errorMessage: '' }, '[1]'],
  [{ data: 1, loading: false, errors: [] }, '1'],
  [{ data: 1, loading: false, error: null, saveError: 'No.' }, '1'],
  [{ data: undefined, isPending: true, error: null }, 'loader'],
  [{ data: undefined, isPending: true, isFetching: false }, 'nothing'],
  [{ data: undefined, error: undefined }, 'loader'],
  [{ data: null, error: 'No.' }, 'error'],
  [{ data: 0, error: null }, '0'],
  [{ data: [], status: 'idle', error: null }, 'nothing'],
  [{ data: [1], status: 'idle', error: null }, '[1]'],
  [{ data: [], status: 'succeeded', error: null }, 'empty'],
  [{ data: [], status: 'failed', error: null }, 'error'],
  [{ data: 1, status: 200, loading: false }, '1'],
  [{ entities: [], loading: 'pending' }, 'loader'],
  [{ entities: [1], loading: 'idle' }, '[1]'],
  [{ state: 'hasData', data: undefined }, 'empty'],
  [{ data: [], loading: false, hasMore: true }, '[]'],
  [[undefined, true, undefined], 'loader'],
  [[[1], false, undefined], '[1]'],
  [[undefined, false, 'No.'], 'error'],
  [[[1], false, noop], '[1]'],
  [[[], true, noop], 'loader'],
  [{ todos: [], fetching: true, error: undefined }, 'loader'],
  [{ todos: [1], fetching: false, error: undefined }, '[1]'],
  [[{ data: [], fetching: false }, noop], 'empty'],
  [{ data: [], status: 'fetching', error: null }, 'loader'],
  [{ items: [1], status: 'loaded', error: null }, '[1]'],
  [{ data: [], loading: false, errorMsg: 'No.' }, 'error'],
  [{ rows: [], loading: false, errMsg: 'No.' }, 'error'],
  [{ rows: [], isLoading: false, isFailed: true }, 'error'],
  [{ rows: [], isLoading: false, isFailed: false }, 'empty'],
  [{ rows: [], loading: false, failed: true }, 'error'],
  [{ rows: [], loading: false, hasFailed: true, error: null }, 'error'],
  [{ rows: [], loading: false, loadFailed: true }, 'error'],
  [{ rows: [], isPending: false, hasErrored: true }, 'error'],
  [{ rows: [], isPending: false, isRejected: true }, 'error'],
  [{ rows: [1], loading: false, error: null, saveFailed: true }, '[1]'],
  [{ failed: [1], loading: false }, '[1]'],
  [{ rows: [], status: 'FAILURE', error: null }, 'error'],
  [{ rows: [], status: 'IN_PROGRESS', error: null }, 'loader'],
  [{ data: [], error: null, isLoadingUsers: true }, 'loader'],
  [{ data: undefined, error: null, isLoadingMore: false }, 'loader'],
  [{ data: undefined, error: null, status: 'booting' }, 'loader'],
  [{ users: [], usersLoading: true, usersError: null }, 'loader'],
  [{ users: [], usersLoading: false, usersError: 'No.' }, 'error'],
  [{ data: [], error: null, loaded: false }, 'loader'],
  [{ user: undefined, isLoaded: false, isSignedIn: undefined }, 'loader'],
  [{ user: null, isLoaded: true, isSignedIn: false }, 'empty'],
  [{ data: null, status: 'unauthenticated', update: noop }, 'empty'],
  [{ state: 'loading', contents: Promise.resolve(), valueMaybe: noop }, 'loader'],
  [{ state: 'hasValue', contents: 1, valueMaybe: noop }, '1'],
  [{ state: 'hasError', contents: 'No.', valueMaybe: noop }, 'error'],
  [[noop, undefined, true, undefined], 'loader'],
  [[noop, 1, false, undefined], '1'],
  [[noop, false, 'No.'], 'error'],
  [[{ data: 1, loading: false }, noop, true], '1'],
  // A remark about the request is not its data.
  [{ status: 'error', message: 'No.' }, 'error'],
  [{ status: 'failed', error: 'No.', code: 500 }, 'error'],
  [{ status: 'rejected', reason: 'No.' }, 'error'],
  [{ status: 'loading', progress: 0.5 }, 'loader'],
  [{ status: 'success', message: 'Hello' }, '"Hello"'],
  // Weaker signs count where the view would be Empty.
  [{ data: [], error: null, busy: true }, 'loader'],
  [{ data: [], error: null, busy: false }, 'empty'],
  [{ data: [], error: 'No.', isReady: false }, 'error'],
  [{ data: [], error: null, isReady: false }, 'loader'],
  [{ data: [], error: null, isReady: true }, 'empty'],
  [{ data: [], error: null, allLoaded: false }, 'empty'],
  [{ data: [], error: null, usersPending: true }, 'loader'],
  [{ data: [], error: null, requestStatus: 'PENDING' }, 'loader'],
  [{ data: [], error: null, usersStatus: 'loading' }, 'loader'],
  [{ data: [], error: null, paymentStatus: 'pending' }, 'empty'],
  [{ data: [], loading: false, busy: true }, 'empty'],
  [{ data: [], loading: false, problem: new Error('No.') }, 'error'],
  [{ data: [], loading: false, errorText: 'No.' }, 'error'],
  [{ data: [], loading: false, errorText: '', errorInfo: {} }, 'empty'],
  [{ data: [], loading: false, error: null, loadError: 'No.' }, 'error'],
  [{ data: [], loading: false, error: null, saveError: new Error('No.') }, 'empty'],
  [{ data: [], loading: false, success: false, message: 'No.' }, 'error'],
  [{ data: [], loading: false, loadState: 'failed' }, 'error'],
  [{ data: null, loading: false, status: 503 }, 'error'],
  [{ data: null, loading: false, status: 404, error: null }, 'empty'],
  [{ data: [1], loading: false, errorCode: 7 }, '[1]'],
])('%j shows %s', (query, expected) => {
  show(query);
  expect(shown()).toBe(expected);
});

test('a message that is the data stays through a refresh and its failure', () => {
  const app = (status) => (
    <AsyncView query={{ status, message: 'Hello', error: null }}>{asJson}</AsyncView>
  );
  const { rerender } = render(app('succeeded'));
  rerender(app('loading'));
  expect(shown()).toBe('"Hello"');
  rerender(app('failed'));
  expect(shown()).toBe('notice + "Hello"');
});

test.each([
  [{ status: 'error', message: 'The plan has expired.' }, 'The plan has expired.'],
  [{ status: 'rejected', reason: { status: 404 } }, 'Not found'],
  [{ data: null, loading: false, status: 503 }, 'The server had a problem'],
])('%j says "%s"', (query, words) => {
  show(query);
  expect(view('error')).toHaveTextContent(words);
});

test('words are preferred to a flag', () => {
  show({ isLoading: false, isError: true, errorMessage: 'The plan has expired.' });
  expect(view('error')).toHaveTextContent('The plan has expired.');
});

test.each(['refetch', 'retry', 'reload', 'refresh'])('`%s` is the retry', (name) => {
  const retry = vi.fn();
  show({ isLoading: false, error: 'No.', [name]: retry });
  fireEvent.click(retryButton());
  expect(retry.mock.calls).toEqual([[]]);
});

test.each([
  { isLoading: false, error: 'No.', submit: noop, mutate: noop, retry: 3 },
  { isLoading: false, error: 'No.', retry: 3 },
  { tuple: [noop, { isLoading: false, error: 'No.' }] },
])('%o has none', (query) => {
  show(query.tuple ?? query);
  expect(screen.queryByRole('button')).toBeNull();
});

test('a mutation that has only a flag for its failure gets a notice that can be dismissed', () => {
  const save = { submit: noop, isLoading: false, isError: true, id: 1, draft: {} };
  render(<AsyncView mutations={{ save }} />);
  expect(view('notice')).toHaveTextContent('Couldn’t save your changes.');
  fireEvent.click(screen.getByRole('button'));
  expect(shown()).toBe('nothing');
});

test.each([
  [Promise.resolve(), '<AsyncBoundary>'],
  [[1, new Error('no')], 'query={{ data, isLoading, error, retry }}'],
])('refusing %o names the way out', (query, advice) => {
  expect(() => show(query)).toThrow(advice);
});

test('a record of results with a name such as `pending` is still a group', () => {
  render(renderAsyncStatus({ pending: loaded(1), data: loading }));
  expect(shown()).toBe('loader');
});

test('an empty envelope that a hook starts with is no answer', () => {
  const data = { items: [], total: 0 };
  const list = (state) => (
    <AsyncView query={{ data, ...state }} isEmpty={isEmptyList} minDuration={0} />
  );
  const { rerender } = render(list({ loading: true }));
  expect(shown()).toBe('loader');
  rerender(list({ loading: false, error: 'No.' }));
  expect(shown()).toBe('error');
  rerender(list({ loading: true }));
  expect(shown()).toBe('loader');
  rerender(list({ loading: false }));
  expect(shown()).toBe('empty');
  rerender(list({ loading: true }));
  expect(shown()).toBe('empty');
});

test.each([null, []])('the trigger of a hook that starts with %j is no retry', (data) => {
  const { rerender } = show([{ data, loading: false }, noop]);
  rerender(<AsyncView query={[{ data, loading: false, error: 'No.' }, noop]} />);
  expect(shown()).toBe('error');
  expect(screen.queryByRole('button')).toBeNull();
});
