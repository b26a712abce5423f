// What shows when a query is disabled, or its key changes.
import { render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AsyncView } from 'async-state-views';
import { describe, expect, test } from 'vitest';
import { startBackend } from '../support/backend';
import { libraries, cachingLibraries } from '../support/libraries';
import { mountItems } from '../support/mount';
import { expectBusy, expectShown, retryButton, shown } from '../support/screen';

const backend = startBackend();

describe.each(libraries)('$name', (library) => {
  test('a disabled query is idle, alone or waiting on another', async () => {
    const client = library.create();
    function Screen() {
      const queries = [client.useItems('a'), client.useItems('b', { enabled: false })];
      return <AsyncView queries={queries} minDuration={0} idle={<output>idle</output>} />;
    }
    render(<Screen />, { wrapper: client.Provider });
    await backend.succeed(['ant']);
    await expectShown('idle');
  });

  test('a new filter after an empty result shows the loader, not Empty', async () => {
    const { setProps } = mountItems(library, { initialProps: { keep: true } });
    await backend.succeed([]);
    await expectShown('empty');

    setProps({ id: 'b', keep: true });
    expect(shown()).toBe('loader');
    await backend.succeed(['bee']);
    await expectShown('bee');
  });

  test("a new key that fails shows the panel, not the old key's record, also while retrying", async () => {
    const { setProps } = mountItems(library, { initialProps: { keep: true } });
    await backend.succeed(['ant']);
    await expectShown('ant');

    setProps({ id: 'b', keep: true });
    await backend.fail();
    await expectShown('error');

    await userEvent.click(retryButton());
    const retry = await backend.next();
    await expectBusy(true);
    expect(shown()).toBe('error');
    retry.succeed(['bee']);
    await expectShown('bee');
  });

  test("a new key after a failure shows the loader, not the old key's panel", async () => {
    const { setProps } = mountItems(library);
    await backend.fail();
    await expectShown('error');
    await userEvent.click(retryButton());
    const retry = await backend.next();
    await expectBusy(true);
    retry.fail();
    await expectBusy(false);

    setProps({ id: 'b' });
    await backend.next();
    await expectShown('loader');
  });
});

test.each(cachingLibraries)(
  "$name: an old key's open retry does not make the new key's button busy",
  async (library) => {
    const { setProps } = mountItems(library);
    await backend.fail();
    await expectShown('error');
    await userEvent.click(retryButton());
    await backend.next();

    setProps({ id: 'b' });
    await expectShown('loader');
    await backend.fail();
    await expectShown('error');
    await expectBusy(false);
  },
);
