// What a kit without `hookAdapter` does with the results that need it.
import { render } from '@testing-library/react';
import { createAsyncView, hookAdapter, tanstackAdapter } from 'async-state-views/headless';
import { expect, test } from 'vitest';
import { startBackend } from '../support/backend';
import { bareViews } from '../support/bareKit';
import { named } from '../support/libraries';
import { asJson } from '../support/results';
import { expectShown, shown } from '../support/screen';

const backend = startBackend();
const viewWith = (...adapters) => createAsyncView({ components: bareViews, adapters });

function mountQuery(View, reshape = (result) => result) {
  const client = named('TanStack Query 5').create();
  const Page = ({ id }) => (
    <View query={reshape(client.useItems(id, { keep: true }))} resetKeys={[id]}>
      {asJson}
    </View>
  );
  const { rerender } = render(<Page id="a" />, { wrapper: client.Provider });
  return (id) => rerender(<Page id={id} />);
}

test("`resetKeys` withholds the last key's data with a library's adapter alone", async () => {
  const goTo = mountQuery(viewWith(tanstackAdapter));
  await backend.succeed([1]);
  await expectShown('[1]');
  goTo('b');
  expect(shown()).toBe('loader');
  await backend.succeed([2]);
  await expectShown('[2]');
});

test('renamed data is refused with the adapter to add, which then reads it', async () => {
  const rename = ({ data, ...rest }) => ({ ...rest, todos: data });
  expect(() => mountQuery(viewWith(tanstackAdapter), rename)).toThrow('Add `hookAdapter`');

  mountQuery(viewWith(tanstackAdapter, hookAdapter), rename);
  await backend.succeed([1]);
  await expectShown('[1]');
});

test("so is `resetKeys` with a team's own adapter", () => {
  const own = {
    matches: (result) => 'rows' in result,
    read: ({ rows }) => ({ hasData: true, data: rows, isFetching: false }),
  };
  const query = { rows: [1] };
  const page = (View, id) => (
    <View query={query} resetKeys={[id]}>
      {asJson}
    </View>
  );
  expect(() => render(page(viewWith(own), 1))).toThrow('needs `hookAdapter`');

  const View = viewWith(own, hookAdapter);
  render(page(View, 1)).rerender(page(View, 2));
  expect(shown()).toBe('loader');
});
