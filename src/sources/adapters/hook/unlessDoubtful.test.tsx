import { cleanup, render, screen } from '@testing-library/react';
import { AsyncView, renderAsyncStatus } from 'async-state-views';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { startBackend } from '../../../../tests/support/backend';
import { allowConsole } from '../../../../tests/support/failOnConsole';
import { cachingLibraries } from '../../../../tests/support/libraries';
import { mount } from '../../../../tests/support/mount';
import { asJson } from '../../../../tests/support/results';
import { expectShown, shown, view } from '../../../../tests/support/screen';

const backend = startBackend();

beforeEach(() => allowConsole(/^async-state-views: /));
afterEach(() => void vi.unstubAllEnvs());

/** What a view shows for each of these results in turn. */
function live(...results) {
  cleanup();
  const { rerender } = render(null);
  return results.map((query) => {
    rerender(<AsyncView query={query}>{asJson}</AsyncView>);
    return shown();
  });
}

describe.each(['development', 'production'])('in %s', (mode) => {
  beforeEach(() => void vi.stubEnv('NODE_ENV', mode));

  test('two fields that could be the data show the panel, and say once what to pass', () => {
    const shop = { [mode]: [1], brands: [], error: null, refetch() {} };
    const settled = { ...shop, loading: false };
    expect(live({ ...shop, loading: true }, settled, settled)).toEqual([
      'loader',
      'error',
      'error',
    ]);

    const advice = `{ ...result, data: result.${mode} }`;
    expect(console.error.mock.calls).toEqual([[expect.stringContaining(advice)]]);
    expect(view('error').querySelector('details')).toHaveTextContent(advice);
    expect(view('error')).toHaveTextContent('Please try again.');
    expect(screen.queryByRole('button', { name: /Try again/ })).toBeNull();
    expect(live({ ...settled, data: settled[mode] })).toEqual(['[1]']);
  });

  test.each([
    [{ items: [1], status: 'archived' }, '[1]'],
    [{ items: [], status: 'archived' }, 'error'],
    [{ items: [], status: 'archived', error: null }, 'error'],
    [{ items: null, status: 'archived' }, 'error'],
    [{ data: undefined, status: 'archived', error: null }, 'error'],
    [{ items: [], state: 'archived' }, 'error'],
    [{ items: [], loading: 'archived' }, 'error'],
    [{ count: 7, status: 'archived' }, '7'],
    [{ items: [1], page: 1, status: 'archived' }, 'error'],
    [{ items: [1], page: 1, status: 'succeeded' }, 'error'],
    [{ items: [], status: 'REFRESHING' }, 'loader'],
    [{ items: [], status: 'Loaded' }, 'empty'],
    [{ items: [], status: null }, 'error'],
    [undefined, 'error'],
  ])('a slice that goes from loading to %j shows %s', (next, expected) => {
    const loading = { items: [], status: 'loading' };
    expect(live(loading, next, loading)).toEqual(['loader', expected, 'loader']);
  });
});

test('a view that mounts while the status is unknown does not throw either', () => {
  expect(live({ items: [1], status: 'archived' })).toEqual(['[1]']);
  render(renderAsyncStatus({ items: [], status: 'archived' }));
  expect(view('error')).toHaveTextContent(/status "archived".*isLoading: result.status/);
});

test('a real failure is shown as itself', () => {
  live({ items: [], brands: [], status: 'archived', error: 'The shop is closed.' });
  expect(view('error')).toHaveTextContent('The shop is closed.');
  expect(console.error).not.toHaveBeenCalled();
});

test('a record that has a status is still refused', () => {
  expect(() => live({ id: 7, status: 'shipped' })).toThrow('Pass what each data hook returns');
});

test.each(cachingLibraries)('$name, with its data split in two', async (library) => {
  const split = ({ data, ...rest }) => ({ ...rest, todos: data, tags: data });
  mount(library, (client) => {
    const result = client.useItems('a');
    return Array.isArray(result) ? [split(result[0]), result[1]] : split(result);
  });
  await expectShown('loader');
  await backend.succeed(['ant']);
  await expectShown('error');
  expect(view('error')).toHaveTextContent('data: result.todos');
});
