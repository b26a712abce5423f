// The less usual hooks of ahooks, Jotai and react-use, beside those in otherHooks.test.tsx.
import { act, fireEvent, render } from '@testing-library/react';
import { useInfiniteScroll, usePagination, useRequest } from 'ahooks';
import { AsyncView, isEmptyList } from 'async-state-views';
import { atom, createStore, useAtom, useAtomValue } from 'jotai';
import { loadable, unwrap } from 'jotai/utils';
import { useEffect } from 'react';
import { useAsyncFn } from 'react-use';
import { expect, test } from 'vitest';
import { allowConsole } from '../support/failOnConsole';
import { holdLoads } from '../support/keepsOldData';
import { mount } from '../support/mount';
import { expectShown, retryButton, shown, until } from '../support/screen';

const plain = { create: () => ({}) };
const ignore = () => {};

function holdRequests() {
  const { open, load } = holdLoads();
  async function end(settle) {
    await until(() => open.length);
    await act(async () => open.splice(0).forEach(settle));
  }
  return {
    load,
    succeed: (value) => end(({ resolve }) => resolve(value)),
    fail: () => end(({ reject }) => reject(new Error('Not today.'))),
  };
}

test.each([
  ['usePagination', usePagination, 'refresh'],
  ['useInfiniteScroll', useInfiniteScroll, 'reload'],
])("ahooks' %s fails, is retried, and has an empty page", async (_name, useList, again) => {
  const { load, succeed, fail } = holdRequests();
  const { latest } = mount(plain, () => useList(load, { onError: ignore }), {
    isEmpty: isEmptyList,
    children: ({ list }) => <output>{list.join()}</output>,
  });
  await expectShown('loader');
  await fail();
  await expectShown('error');
  fireEvent.click(retryButton());
  await succeed({ list: ['ant'], total: 1 });
  await expectShown('ant');
  act(() => void latest.result[again]());
  await succeed({ list: [], total: 0 });
  await expectShown('empty');
});

test.each([
  ['ahooks', (load) => useRequest(load, { manual: true, onError: ignore }), (it) => it.run()],
  ['react-use', (load) => useAsyncFn(load), ([, run]) => void run()],
])('a save with %s is pending, fails, and then works', async (_name, useSave, start) => {
  const { load, succeed, fail } = holdRequests();
  const latest = {};
  function Form() {
    const save = useSave(load);
    useEffect(() => void (latest.save = save));
    return <AsyncView mutations={{ save }} />;
  }
  render(<Form />);
  expect(shown()).toBe('nothing');
  for (const [end, expected] of [
    [fail, 'notice'],
    [succeed, 'nothing'],
  ]) {
    act(() => start(latest.save));
    expect(shown()).toBe('fetching');
    await end();
    expect(shown()).toBe(expected);
  }
});

test("Jotai's loadable waits again for another id, and shows that one's failure", async () => {
  allowConsole(/loadable is deprecated/);
  const { load, succeed, fail } = holdRequests();
  const store = createStore();
  const id = atom('a');
  const rows = loadable(atom((get) => load(get(id))));
  mount(plain, () => useAtomValue(rows, { store }));
  await succeed(['ant']);
  await expectShown('ant');
  act(() => store.set(id, 'b'));
  expect(shown()).toBe('loader');
  await fail();
  await expectShown('error');
});

test("Jotai's unwrap is passed as `{ data }`, and a bare atom is refused with that advice", async () => {
  const { load, succeed } = holdRequests();
  const rows = unwrap(atom(() => load()));
  expect(() => mount(plain, () => useAtom(rows))).toThrow('query={{ data }}');

  mount(plain, () => ({ data: useAtomValue(rows) }));
  expect(shown()).toBe('loader');
  await succeed(['ant']);
  await expectShown('ant');
});
