import 'fake-indexeddb/auto';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { AsyncView, withAsyncView } from 'async-state-views';
import Dexie from 'dexie';
import { useLiveQuery } from 'dexie-react-hooks';
import { Profiler } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startBackend } from '../support/backend';
import { holdLoads, hooksThatKeepOldData } from '../support/keepsOldData';
import { cachingLibraries, librariesThat, rowsOf } from '../support/libraries';
import { asJson, failed, loaded } from '../support/results';
import { expectBusy, expectShown, retryButton, shown, view } from '../support/screen';

const backend = startBackend();
const useRecord = hooksThatKeepOldData['a hook that clears its error as it loads'];
const answer = (open, rows) => act(async () => open.splice(0).forEach((it) => it.resolve(rows)));
const fail = (open) => act(async () => open.splice(0).forEach((it) => it.reject('Not today.')));

/** Renders a view with these props, and gives the way to show it with others. */
function mountView(resetKeys, query, props) {
  const app = (keys, result, more) => (
    <AsyncView query={result} resetKeys={keys} {...props} {...more}>
      {props?.children ?? asJson}
    </AsyncView>
  );
  const { rerender } = render(app(resetKeys, query));
  return (...next) => {
    rerender(app(...next));
    return shown();
  };
}

test('record 1 is never drawn under id 2: the loader, the panel, a retry and record 2', async () => {
  const { open, load } = holdLoads();
  const drawn = new Set();
  const Record = withAsyncView(({ data, id }) => {
    drawn.add(`${data} under ${id}`);
    return <output>{data}</output>;
  });
  const Page = ({ id }) => (
    <Record id={id} query={useRecord(load, id)} view={{ resetKeys: [id] }} />
  );
  const { rerender } = render(<Page id={1} />);
  await answer(open, ['one']);

  rerender(<Page id={2} />);
  expect(shown()).toBe('loader');
  await fail(open);
  expect(shown()).toBe('error');
  fireEvent.click(retryButton());
  await expectBusy(true);
  await answer(open, ['two']);
  expect([...drawn]).toEqual(['one under 1', 'two under 2']);
});

test('the same object is the answer once a load has ended in it', () => {
  const data = [1];
  const show = mountView([1], loaded(data));
  expect(show([2], loaded(data))).toBe('loader');
  expect(show([2], { data, isLoading: true })).toBe('loader');
  expect(show([2], loaded(data))).toBe('[1]');
  expect(show([2], { data, isLoading: true })).toBe('[1]');
});

test('the end of a request that was aborted for the new one does not confirm the old record', () => {
  const data = [1];
  const show = mountView([1], { data, isLoading: true });
  expect(show([2], { data, isLoading: true })).toBe('loader');
  expect(show([2], loaded(data))).toBe('loader');
  expect(show([2], loaded([2]))).toBe('[2]');
});

test.each([
  ['other data', loaded([1]), loaded([2]), '[2]'],
  ['an equal list that is worked out in the render', loaded([1]), loaded([1]), '[1]'],
  [
    'an equal list whose first row is number 1',
    loaded([{ id: 1 }]),
    loaded([{ id: 1 }]),
    '[{"id":1}]',
  ],
  ['the same count from a live query', { data: 3 }, { data: 3 }, '3'],
  ['another missing record from a live query', { data: null }, { data: null }, 'empty'],
])('%s needs no load to be shown', (_name, first, second, expected) => {
  expect(mountView([1], first)([2], second)).toBe(expected);
});

test.each([
  ['a record', (id) => ({ id })],
  ['a record whose id is text', (id) => ({ slug: `${id}` })],
  ['a list of rows', (id) => [{ id: 9, userId: id }]],
])('%s that names the old key is withheld, though each render copies it', (_name, dataOf) => {
  const show = mountView([1], { data: dataOf(1) });
  expect(show([2], { data: dataOf(1) })).toBe('loader');
  expect(show([2], { data: dataOf(1) })).toBe('loader');
  expect(show([2], { data: dataOf(2) })).toBe(JSON.stringify(dataOf(2)));
});

test('with no id there is nothing to wait for', () => {
  const query = loaded([1]);
  expect(mountView([1], query)([undefined], query)).toBe('nothing');
});

test('keys that are written inline are the same while their content is', () => {
  const query = loaded([1]);
  const show = mountView([{ page: 1 }, new Date(0)], query);
  expect(show([{ page: 1 }, new Date(0)], query)).toBe('[1]');
  expect(show([{ page: 2 }, new Date(0)], query)).toBe('loader');
});

test('a key that is not in a list is refused', () => {
  expect(() => mountView('7', loaded([1]))).toThrow('resetKeys={[id]}');
});

test('children mount anew, and the focus that they held is not dropped', () => {
  const show = mountView([1], loaded([1]), { children: <input /> });
  const first = screen.getByRole('textbox');
  first.focus();
  show([1], loaded([1]));
  expect(screen.getByRole('textbox')).toBe(first);

  show([2], loaded([2]));
  expect(screen.getByRole('textbox')).not.toBe(first);
  expect(document.activeElement).not.toBe(document.body);
});

test('a dismissed notice, an open retry and a failed save are forgotten', () => {
  const refetch = () => new Promise(() => {});
  const save = failed('That name is taken.');
  const show = mountView([1], loaded([1], { error: 'No.', refetch }), { mutations: { save } });
  fireEvent.click(retryButton());
  fireEvent.click(screen.getAllByRole('button', { name: /Dismiss/ })[0]);
  expect(shown()).toBe('[1] + notice');

  expect(show([2], loaded([2], { error: 'Not that.', refetch }))).toBe('notice + [2]');
  expect(retryButton()).not.toHaveAttribute('aria-disabled');

  show([2], loaded([2]), { mutations: { save: { isLoading: true } } });
  expect(show([2], loaded([2]))).toBe('[2] + notice');
});

test('a held loader does not hold back the next record, and a new wait gets its loader', async () => {
  vi.useFakeTimers();
  const show = mountView([1], { isLoading: true }, { minDuration: 5000 });
  await act(() => vi.advanceTimersByTimeAsync(500));
  expect(show([2], loaded([2]))).toBe('[2]');

  show([3], { isLoading: true });
  show([4], { isLoading: true });
  await act(() => vi.advanceTimersByTimeAsync(500));
  expect(show([4], loaded([4]))).toBe('loader');
});

test('a hook that does not use the keys is shown again once the others have answered', async () => {
  const [user, posts, settings] = [holdLoads(), holdLoads(), holdLoads()];
  const drawn = new Set();
  function Page({ id }) {
    const first = useRecord(user.load, id);
    const queries = [first, useRecord(posts.load, first.data), useRecord(settings.load, 0)];
    return (
      <AsyncView queries={queries} resetKeys={[id]}>
        {(all) => void drawn.add(all.join())}
      </AsyncView>
    );
  }
  const { rerender } = render(<Page id={1} />);
  await answer(user.open, ['Ada']);
  await answer(posts.open, ['by Ada']);
  await answer(settings.open, ['dark']);

  rerender(<Page id={2} />);
  await answer(user.open, ['Bo']);
  await answer(posts.open, ['by Bo']);
  expect([...drawn]).toEqual(['Ada,by Ada,dark', 'Bo,by Bo,dark']);
});

test("Dexie's live query keeps the last record, which is not drawn under the next id", async () => {
  const database = new Dexie('resetKeys');
  onTestFinished(() => database.close());
  database.version(1).stores({ users: 'id' });
  await database.users.bulkAdd([{ id: 1 }, { id: 2 }]);
  const drawn = new Set();
  const Page = ({ id }) => (
    <AsyncView query={{ data: useLiveQuery(() => database.users.get(id), [id]) }} resetKeys={[id]}>
      {(user) => drawn.add(`${user.id} under ${id}`) && <output>{user.id}</output>}
    </AsyncView>
  );
  const { rerender } = render(<Page id={1} />);
  await expectShown('1');
  rerender(<Page id={2} />);
  await expectShown('2');
  expect([...drawn]).toEqual(['1 under 1', '2 under 2']);
});

function mountLibrary(library) {
  const client = library.create();
  const Page = ({ id, tab }) => (
    <AsyncView query={client.useItems(id, { keep: true })} resetKeys={[id, tab ?? 0]}>
      {(data) => <output>{rowsOf(data)}</output>}
    </AsyncView>
  );
  const { rerender } = render(<Page id="a" />, { wrapper: client.Provider });
  return (props) => rerender(<Page {...props} />);
}

describe.each(cachingLibraries)('$name', (library) => {
  test("says that its data is this request's, so a key that it does not use only remounts", async () => {
    const setProps = mountLibrary(library);
    await backend.succeed(['ant']);
    const before = await screen.findByText('ant');
    setProps({ id: 'a', tab: 1 });
    expect(screen.getByText('ant')).not.toBe(before);
  });
});

test.each(librariesThat('keepPrevious'))(
  '$name: the last page does not stand in',
  async (library) => {
    const setProps = mountLibrary(library);
    await backend.succeed(['ant']);
    await expectShown('ant');
    setProps({ id: 'b' });
    expect(shown()).toBe('loader');
    await backend.fail();
    await expectShown('error');
    setProps({ id: 'a' });
    await screen.findByText('ant');
    expect(view('error')).toBeNull();
  },
);

test('a settled view with keys makes no commit of its own', () => {
  const onRender = vi.fn();
  const app = (id) => (
    <Profiler id="view" onRender={onRender}>
      <AsyncView query={loaded([id])} resetKeys={[id]} />
    </Profiler>
  );
  const { rerender } = render(app(1));
  [1, 2, 2].forEach((id) => rerender(app(id)));
  expect(onRender).toHaveBeenCalledTimes(4);
});
