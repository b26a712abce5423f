// What is the kit's own. The `bare-kit` project runs the shared suites on a kit as well.
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import * as root from 'async-state-views';
import {
  AsyncGroup,
  AsyncViewProvider,
  createAsyncBoundary,
  createAsyncView,
  createWithAsyncView,
  hookAdapter,
  LoadMore,
  tanstackAdapter,
} from 'async-state-views/headless';
import { describe, expect, test, vi } from 'vitest';
import { startBackend } from '../support/backend';
import { bareViews } from '../support/bareKit';
import { allowConsole } from '../support/failOnConsole';
import { named } from '../support/libraries';
import { asJson, failed, loaded } from '../support/results';
import { expectShown, shown, view } from '../support/screen';

const backend = startBackend();
const kit = { components: bareViews, adapters: [tanstackAdapter, hookAdapter] };
const AsyncView = createAsyncView(kit);
const spoken = () => document.querySelector('[data-async-announcer]')?.textContent;

describe('a kit that is not whole says what to add', () => {
  test.each([createAsyncView, createWithAsyncView, createAsyncBoundary])('to %o', (create) => {
    const { Notice: _notice, Empty: _empty, ...components } = bareViews;
    expect(() => create({ ...kit, components })).toThrow('add Empty, Notice to');
    expect(() => create({ components: bareViews })).toThrow('such as `[tanstackAdapter]`');
  });

  test.each([
    ['SWR', 'swrAdapter'],
    ['RTK Query', 'rtkQueryAdapter'],
    ['Apollo Client 4', 'apolloAdapter'],
    ['urql', 'urqlAdapter'],
  ])('for a result of %s', (name, adapter) => {
    allowConsole(/./);
    const { Provider, useItems } = named(name).create();
    const Screen = () => <AsyncView query={useItems('a', { enabled: false })} />;
    expect(() => render(<Screen />, { wrapper: Provider })).toThrow(adapter);
  });

  test('for a home-made hook, and for a LoadMore outside any view', () => {
    allowConsole(/./);
    const Narrow = createAsyncView({ ...kit, adapters: [tanstackAdapter] });
    expect(() => render(<Narrow query={loaded(1)} />)).toThrow('hookAdapter');
    expect(() => render(<LoadMore query={loaded([1])} hasMore onLoadMore={() => {}} />)).toThrow(
      'in the children of your `AsyncView`',
    );
  });

  test('for dropDataOn, which needs to know the kind of a failure', () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    render(<AsyncView query={loaded(1, { error: { status: 403 } })} dropDataOn={['forbidden']} />);
    expect(log.mock.calls.join()).toContain('`describeError`');
  });
});

test('a team’s own adapter goes beside the named ones', () => {
  const store = {
    matches: (value) => 'rows' in value,
    read: ({ rows }) => ({ hasData: true, data: rows, isFetching: false }),
  };
  const View = createAsyncView({ ...kit, adapters: [hookAdapter, store] });
  render(<View query={{ rows: [1] }}>{asJson}</View>);
  expect(shown()).toBe('[1]');
});

describe('with no describeError', () => {
  test('a failure is announced in general words', async () => {
    render(<AsyncView query={failed({ status: 500 })} />);
    await waitFor(() => expect(spoken()).toBe('Something went wrong. Please try again.'));
  });

  test('a cancelled refresh is no failure', () => {
    render(
      <AsyncView query={loaded(1, { error: new DOMException('', 'AbortError') })}>
        {asJson}
      </AsyncView>,
    );
    expect(shown()).toBe('1');
  });

  test('a redirect is a wait, and no failure', () => {
    const error = Object.assign(new Error('NEXT_REDIRECT'), {
      digest: 'NEXT_REDIRECT;replace;/login;307;',
    });
    render(<AsyncView query={failed(error)} />);
    expect(shown()).toBe('loader');
  });
});

test('a provider’s words and components reach a kit’s view', () => {
  render(
    <AsyncViewProvider
      messages={{ loading: 'Lädt…' }}
      components={{ Empty: () => <output>None</output> }}
    >
      <AsyncView isLoading />
      <AsyncView query={loaded([])} />
    </AsyncViewProvider>,
  );
  expect([shown(), view('loader').textContent]).toEqual(['loader + None', 'Lädt…']);
});

test('a group draws the kit’s notice, whose one button retries every view', () => {
  const refetch = vi.fn();
  const query = failed({ status: 500 }, { refetch });
  render(
    <AsyncGroup>
      <AsyncView query={query} />
      <AsyncView query={query} />
    </AsyncGroup>,
  );
  expect(shown()).toBe('notice + error + error');
  fireEvent.click(screen.getByRole('button'));
  expect(refetch).toHaveBeenCalledTimes(2);
  expect(document.querySelector('[class]')).toBeNull();
});

test.each([
  ['headless', LoadMore],
  ['root', root.LoadMore],
])('the %s entry’s LoadMore draws with the kit, and keeps the focus', async (_name, More) => {
  const Button = (props) => <button data-team {...props} />;
  const View = createAsyncView({ ...kit, components: { ...bareViews, Button } });
  const { usePages, Provider } = named('TanStack Query 5').create();
  function List() {
    const query = usePages();
    return (
      <View query={query}>
        {({ pages }) => (
          <>
            <output>{pages.flat().join()}</output>
            <More query={query} end="That is all" />
          </>
        )}
      </View>
    );
  }
  render(<List />, { wrapper: Provider });
  const press = () =>
    act(() => (screen.getByRole('button').focus(), screen.getByRole('button').click()));

  await backend.succeed(['ant']);
  await expectShown('ant + load-more');
  expect(screen.getByRole('button', { name: 'Load more' })).toHaveAttribute('data-team');

  press();
  await expectShown('ant + load-more + loader');
  await backend.fail();
  await expectShown('ant + load-more + notice');
  expect(screen.getByRole('button', { name: 'Try again' })).toHaveFocus();

  await waitFor(() => expect(screen.getByRole('button')).not.toHaveAttribute('aria-disabled'));
  press();
  await backend.succeed(['bee']);
  await expectShown('ant,bee + load-more');
  expect(screen.getByRole('button', { name: 'Load more' })).toHaveFocus();

  press();
  await backend.succeed([]);
  await screen.findByText('That is all');
  expect(document.querySelector('[class]')).toBeNull();
});
