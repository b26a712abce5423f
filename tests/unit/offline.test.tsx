// What each library shows without a network.
import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { IsRestoringProvider, useMutation } from '@tanstack/react-query';
import { AsyncView } from 'async-state-views';
import { HttpResponse } from 'msw';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fetchJson, startBackend } from '../support/backend';
import { libraries, librariesThat, named } from '../support/libraries';
import { mountItems } from '../support/mount';
import { expectBusy, expectShown, shown, retryButton, until, view } from '../support/screen';

const backend = startBackend();

describe.each(librariesThat('pause'))('$name offline', (library) => {
  const { onlineManager } = library.module;
  function goOffline() {
    act(() => onlineManager.setOnline(false));
    onTestFinished(() => onlineManager.setOnline(true));
  }
  const reconnect = () => act(() => onlineManager.setOnline(true));

  test('a first load waits, and goes on by itself', async () => {
    goOffline();
    mountItems(library);
    await expectShown('error');
    expect(view('error')).toHaveAttribute('data-kind', 'offline');
    expect(screen.queryByRole('button')).toBeNull();

    reconnect();
    await backend.succeed(['ant']);
    await expectShown('ant');
  });

  test('a refresh keeps the data beside a quiet notice', async () => {
    const { call } = mountItems(library);
    await backend.succeed(['ant']);
    await expectShown('ant');

    goOffline();
    call('refresh');
    await expectShown('notice + ant');
    expect(view('notice')).toHaveAttribute('data-reason', 'offline');
  });

  test('a save waits beside a quiet notice', async () => {
    const client = library.create();
    function Form() {
      const save = client.useSave();
      return (
        <AsyncView mutations={{ save }}>
          <button onClick={() => client.save(save)}>
            <output>form</output>
          </button>
        </AsyncView>
      );
    }
    render(<Form />, { wrapper: client.Provider });
    goOffline();
    await userEvent.click(screen.getByRole('button'));
    await expectShown('form + notice');

    reconnect();
    await backend.next();
    await expectShown('fetching + form');
  });

  test('a retry beside data says offline, and its button is not busy meanwhile', async () => {
    const { call } = mountItems(library);
    await backend.succeed(['ant']);
    await expectShown('ant');
    call('refresh');
    await backend.fail();
    await expectShown('notice + ant');

    goOffline();
    await userEvent.click(retryButton());
    await until(() => view('notice').dataset.reason === 'offline');
    await expectBusy(false);

    reconnect();
    await backend.succeed(['bee']);
    await expectShown('bee');
  });

  test('a retry keeps its focused button until the network is back', async () => {
    mountItems(library);
    await backend.fail();
    await expectShown('error');

    goOffline();
    await userEvent.click(retryButton());
    await until(() => view('error').dataset.kind === 'offline');
    expect(retryButton()).toHaveFocus();
    await expectBusy(false);

    reconnect();
    await backend.succeed(['ant']);
    await expectShown('ant');
    expect(screen.getByText('ant')).toHaveFocus();
  });
});

test.each(libraries.filter(({ can }) => !can.pause))(
  '$name: a network failure while the browser is offline says so',
  async (library) => {
    vi.spyOn(navigator, 'onLine', 'get').mockReturnValue(false);
    // Version 3 sends the first request whatever the browser says, like the other libraries here.
    mountItems(library);
    (await backend.next()).respond(HttpResponse.error());
    await expectShown('error');
    expect(view('error')).toHaveAttribute('data-kind', 'offline');
  },
);

describe('TanStack Query 5 waits for other things than the network', () => {
  const library = named('TanStack Query 5');
  const useSave = () =>
    useMutation({ mutationFn: () => fetchJson('/save'), scope: { id: 'order' } });

  test.each([
    ['the same hook', (first) => [first, first], 2, 'fetching'],
    ['another hook of the view', (first, second) => [first, second], 2, 'fetching'],
    ['a hook that the view does not know', (first, second) => [first, second], 1, 'notice'],
  ])('a save behind one of %s is not called offline', async (_name, pick, knownCount, expected) => {
    function Form() {
      const saves = pick(useSave(), useSave());
      return (
        <AsyncView mutations={{ ...saves.slice(-knownCount) }}>
          {saves.map((save, index) => (
            <button key={index} onClick={() => save.mutate()} />
          ))}
        </AsyncView>
      );
    }
    render(<Form />, { wrapper: library.create().Provider });
    for (const button of screen.getAllByRole('button')) await userEvent.click(button);
    await backend.next();
    await expectShown(expected);
    expect(view(expected)).not.toHaveTextContent('offline');
  });

  test('a cache that is being restored shows the loader, unless the query is disabled', () => {
    const client = library.create();
    const Items = ({ enabled }) => <AsyncView query={client.useItems('a', { enabled })} />;
    render(
      <IsRestoringProvider value>
        <Items enabled />
        <Items enabled={false} />
      </IsRestoringProvider>,
      { wrapper: client.Provider },
    );
    expect(shown()).toBe('loader');
  });
});
