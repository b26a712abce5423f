import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AsyncView } from 'async-state-views';
import { readFileSync } from 'node:fs';
import { useEffect } from 'react';
import { describe, expect, test } from 'vitest';
import { startBackend } from '../support/backend';
import { libraries } from '../support/libraries';
import { mountItems } from '../support/mount';
import { expectBusy, expectShown, retryButton, shown, until, view } from '../support/screen';

const backend = startBackend();

/** The expectations are the table in the docs, so the two cannot drift apart. */
function documentedLife(libraryName) {
  const lines = readFileSync('docs/data-libraries.md', 'utf8').split('\n');
  const cellsOf = (start) =>
    lines
      .find((line) => line.startsWith(`| ${start}`))
      .split('|')
      .slice(2, -1)
      .map((cell) => cell.trim());
  const cells = cellsOf(libraryName);
  return Object.fromEntries(cellsOf('Library').map((step, index) => [step, cells[index]]));
}

const asShown = (cell, rows) => cell.replace('data', rows);

describe.each(libraries)('$name', (library) => {
  test('lives the life that the docs describe', async () => {
    const life = documentedLife(library.name);
    const { setProps, call } = mountItems(library, {
      initialProps: { enabled: false },
      showFetching: true,
    });
    expect(shown()).toBe(life['Disabled']);

    setProps({});
    const first = await backend.next();
    await expectShown(life['First load']);

    first.fail();
    await expectShown(life['Failure']);
    const panel = view('error');

    await userEvent.click(retryButton());
    const failingRetry = await backend.next();
    await expectBusy(true);
    expect(shown()).toBe(life['Retrying']);
    failingRetry.fail();
    await expectBusy(false);
    expect(view('error')).toBe(panel);
    expect(retryButton()).toHaveFocus();

    await userEvent.click(retryButton());
    const workingRetry = await backend.next();
    expect(view('error')).toBe(panel);
    workingRetry.succeed(['ant']);
    await expectShown('ant');
    const content = screen.getByText('ant');
    expect(content).toHaveFocus();

    call('refresh');
    const refresh = await backend.next();
    await expectShown(asShown(life['Refresh'], 'ant'));
    refresh.succeed(['bee']);
    await expectShown('bee');

    call('refresh');
    await backend.fail();
    await expectShown(asShown(life['Failed refresh'], 'bee'));

    await userEvent.click(retryButton());
    const noticeRetry = await backend.next();
    await expectBusy(true);
    noticeRetry.succeed(['cat']);
    await expectShown('cat');
    expect(screen.getByText('cat')).toBe(content);

    setProps({ id: 'b' });
    const otherKey = await backend.next();
    expect(otherKey.params.key).toBe('b');
    await expectShown(asShown(life['Key change'], 'cat'));

    otherKey.succeed([]);
    await expectShown(life['No rows']);
  });

  test('keeps a form and its text through a pending, failed and bodiless mutation', async () => {
    const client = library.create();
    const latest = {};
    function Form() {
      const query = client.useItems('a');
      const save = client.useSave();
      useEffect(() => void (latest.save = save));
      return (
        <AsyncView query={query} mutations={{ save }} minDuration={0}>
          <input />
        </AsyncView>
      );
    }
    const save = () => act(() => void client.save(latest.save));

    render(<Form />, { wrapper: client.Provider });
    await backend.succeed(['ant']);
    const input = await screen.findByRole('textbox');
    await userEvent.type(input, 'draft');

    for (let attempt = 0; attempt < 2; attempt++) {
      save();
      const request = await backend.next();
      await expectShown('fetching');
      request.fail();
      await expectShown('notice');
      expect(screen.queryByRole('button', { name: 'Try again' })).toBeNull();
      await userEvent.click(screen.getByRole('button', { name: 'Dismiss' }));
      await expectShown('nothing');
    }

    save();
    const request = await backend.next();
    await expectShown('fetching');
    request.succeed(null);
    await expectShown('nothing');

    expect(screen.getByRole('textbox')).toBe(input);
    expect(input).toHaveValue('draft');
    await until(() => backend.requests.filter(({ params }) => !params?.key).length === 3);
  });
});
