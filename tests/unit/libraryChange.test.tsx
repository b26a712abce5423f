// One view whose `query` goes from one library's result to another's, as in a migration behind a flag.
import { render } from '@testing-library/react';
import { AsyncView } from 'async-state-views';
import { expect, test } from 'vitest';
import { startBackend } from '../support/backend';
import { cachingLibraries, named, rowsOf } from '../support/libraries';
import { mountItems } from '../support/mount';
import { expectShown } from '../support/screen';

const backend = startBackend();

async function loadedResultOf(library, row) {
  const { latest, unmount } = mountItems(library);
  await backend.succeed([row]);
  await expectShown(row);
  unmount();
  return latest.result;
}

const view = (query, props) => (
  <AsyncView query={query} {...props}>
    {(data) => <output>{rowsOf(data)}</output>}
  </AsyncView>
);

test('each result is read as its own, whichever came before', async () => {
  const results = new Map([['other', { data: ['other'], loading: false }]]);
  for (const [index, library] of cachingLibraries.entries()) {
    results.set(`row${index}`, await loadedResultOf(library, `row${index}`));
  }

  const { rerender } = render(null);
  for (const before of results.values()) {
    for (const [row, after] of results) {
      rerender(view(before));
      rerender(view(after));
      await expectShown(row);
    }
  }
});

test("an app's adapter gets only its own earlier state", async () => {
  const memos = new Set();
  const adapter = {
    matches: (value) => 'rows' in value,
    read({ rows }, previous) {
      memos.add(previous?.memo);
      return { hasData: true, data: rows, isFetching: false, memo: rows[0] };
    },
  };
  const props = { adapters: [adapter] };

  const { rerender } = render(view(await loadedResultOf(named('SWR'), 'ant'), props));
  rerender(view({ rows: ['bee'] }, props));
  rerender(view({ rows: ['cat'] }, props));
  expect([...memos]).toEqual([undefined, 'bee']);
});
