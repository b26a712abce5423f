import { render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { renderAsyncStatus } from 'async-state-views';
import { expect, test } from 'vitest';
import { startBackend } from '../../tests/support/backend';
import { libraries, rowsOf } from '../../tests/support/libraries';
import { expectBusy, expectShown, retryButton, shown } from '../../tests/support/screen';

const backend = startBackend();
const none = { data: [], isLoading: false };
const idle = { isLoading: false };

test('empty data is ready unless the call asks for the empty view', () => {
  expect(renderAsyncStatus(none)).toBeUndefined();
  render(
    [{ empty: 'No rows' }, { isEmpty: () => true }].map((options, key) => (
      <div key={key}>{renderAsyncStatus(none, options)}</div>
    )),
  );
  expect(shown()).toBe('empty + empty');
});

test('a disabled query is not ready, though it shows nothing', () => {
  for (const results of [idle, [none, idle], { none, idle }]) {
    const status = renderAsyncStatus(results);
    expect(status).toBeDefined();
    expect(render(status).container).toBeEmptyDOMElement();
  }
});

test('a value that is no result throws', () => {
  expect(() => renderAsyncStatus(undefined)).toThrow('`query` is undefined');
  expect(() => renderAsyncStatus({ id: 1 })).toThrow('`queries.id` is a number');
});

test.each(libraries)('$name: the panel stays through a retry', async (library) => {
  const client = library.create();
  function Screen() {
    const result = client.useItems('a');
    return renderAsyncStatus(result) ?? <output>{rowsOf((result[0] ?? result).data)}</output>;
  }
  render(<Screen />, { wrapper: client.Provider });
  await backend.fail();
  await expectShown('error');

  await userEvent.click(retryButton());
  const retry = await backend.next();
  await expectBusy(true);
  retry.succeed(['ant']);
  await expectShown('ant');
});

test("a retry does not bring back the previous key's record", async () => {
  const client = libraries[0].create();
  function Screen({ id }) {
    const result = client.useItems(id, { keep: true });
    return renderAsyncStatus(result) ?? <output>{result.data}</output>;
  }
  const { rerender } = render(<Screen id="a" />, { wrapper: client.Provider });
  await backend.succeed(['ant']);
  await expectShown('ant');
  rerender(<Screen id="b" />);
  await backend.fail();
  await expectShown('error');

  await userEvent.click(retryButton());
  await backend.next();
  await expectBusy(true);
  expect(shown()).toBe('error');
});
