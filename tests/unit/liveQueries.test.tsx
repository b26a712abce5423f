// Hooks that give only their data, and queries that are combined into one.
import 'fake-indexeddb/auto';
import { useQueries } from '@tanstack/react-query';
import { act, render } from '@testing-library/react';
import { AsyncView, renderAsyncStatus } from 'async-state-views';
import Dexie from 'dexie';
import { useLiveQuery } from 'dexie-react-hooks';
import { describe, expect, onTestFinished, test } from 'vitest';
import { fetchJson, startBackend } from '../support/backend';
import { named } from '../support/libraries';
import { mount } from '../support/mount';
import { asJson } from '../support/results';
import { expectShown, shown, until } from '../support/screen';

const backend = startBackend();
const plain = { create: () => ({}) };

async function openDatabase() {
  const database = new Dexie(crypto.randomUUID());
  database.version(1).stores({ animals: 'name' });
  await database.animals.add({ name: 'ant' });
  onTestFinished(() => database.close());
  return database;
}

test("Dexie's live query is the loader, then its rows as they change", async () => {
  const { animals } = await openDatabase();
  mount(plain, () => ({ data: useLiveQuery(() => animals.toCollection().keys()) }));
  expect(shown()).toBe('loader');
  await expectShown('ant');
  await act(() => animals.add({ name: 'bee' }));
  await expectShown('ant,bee');
  await act(() => animals.clear());
  await expectShown('empty');
});

test('Dexie: a record that is missing is Empty once the query says `null`', async () => {
  const { animals } = await openDatabase();
  mount(plain, () => ({ data: useLiveQuery(async () => (await animals.get('cat')) ?? null) }));
  await expectShown('empty');
});

test('a live query that is passed bare is refused with the way to pass it', () => {
  expect(() => mount(plain, () => useLiveQuery(async () => []))).toThrow('`query={{ data }}`');
});

test.each([
  [undefined, 'loader'],
  [null, 'empty'],
  [[], 'empty'],
  [0, '0'],
  [false, 'false'],
  [[1, undefined], '[1,null]'],
])('`{ data: %j }` alone shows %s', (data, expected) => {
  render(<AsyncView query={{ data }}>{asJson}</AsyncView>);
  expect(shown()).toBe(expected);
});

test('`renderAsyncStatus` takes `{ data }` too', () => {
  expect(renderAsyncStatus({ data: [1] })).toBeUndefined();
  render(renderAsyncStatus({ data: undefined }));
  expect(shown()).toBe('loader');
});

const some = (all, flag) => all.some((query) => query[flag]);
const asList = (all) => all.map(({ data }) => data);
const combinations = {
  '{ data, isLoading }': (all) => ({ data: asList(all), isLoading: some(all, 'isLoading') }),
  '{ data, loading }': (all) => ({ data: asList(all), loading: some(all, 'isPending') }),
  '{ data, isFetching, isError }': (all) => ({
    data: asList(all),
    isFetching: some(all, 'isFetching'),
    isError: some(all, 'isError'),
  }),
  'a record as its data': ([first, second]) => ({
    data: { first: first.data, second: second.data },
    isLoading: first.isLoading || second.isLoading,
    error: first.error ?? second.error,
  }),
};

describe.each(Object.keys(combinations))('useQueries that combines into %s', (name) => {
  test.each([
    [(request) => request.succeed(['bee']), 'ant,bee'],
    [(request) => request.fail(), 'error'],
  ])('never hands over a gap', async (answerSecond, expected) => {
    const queries = ['a', 'b'].map((key) => ({
      queryKey: [key],
      queryFn: () => fetchJson(`/items?key=${key}`),
    }));
    const { latest } = mount(
      named('TanStack Query 5'),
      () => useQueries({ queries, combine: combinations[name] }),
      {
        children: (data) => (
          <output>
            {Object.values(data)
              .map(([row]) => row)
              .join()}
          </output>
        ),
      },
    );
    expect(shown()).toBe('loader');
    await backend.succeed(['ant']);
    await until(() => Object.values(latest.result.data)[0]);
    expect(shown()).toBe('loader');
    answerSecond(await backend.next());
    await expectShown(expected);
  });
});

test.each([[[1, undefined]], [{ name: 'Ada', nickname: undefined }]])(
  'an answer of %o has a gap of its own, and stays through a refresh',
  (data) => {
    const app = (state) => <AsyncView query={{ data, ...state }}>{asJson}</AsyncView>;
    const { rerender } = render(app({ data: undefined, isLoading: true }));
    for (const isLoading of [false, true, false]) {
      rerender(app({ isLoading }));
      expect(shown()).toBe(JSON.stringify(data));
    }
  },
);
