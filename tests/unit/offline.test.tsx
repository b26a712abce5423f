// What each library shows without a network.
import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AsyncView } from 'async-state-views';
import { HttpResponse } from 'msw';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startBackend } from '../support/backend';
import { libraries, librariesThat } from '../support/libraries';
import { mountItems } from '../support/mount';
import { expectShown, retryButton, until, view } from '../support/screen';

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

  test('a retry keeps its focused button until the network is back', async () => {
    mountItems(library);
    await backend.fail();
    await expectShown('error');

    goOffline();
    await userEvent.click(retryButton());
    await until(() => view('error').dataset.kind === 'offline');
    expect(retryButton()).toHaveFocus();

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
